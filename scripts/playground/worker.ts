import { BASE_ECOSYSTEM, withFormat } from "../ecosystems/ecosystems.js";
import { serve } from "./serve.js";

serve(() => ({
  schemaHooks: BASE_ECOSYSTEM.schemaHooks,
  ecosystemOf: (root) => withFormat(BASE_ECOSYSTEM, root),
}));
