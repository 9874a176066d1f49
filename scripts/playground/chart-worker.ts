// The worker of a Helm chart's site. Other sites do without this much code.
import { BASE_ECOSYSTEM, helm, withFormat } from "../ecosystems/ecosystems.js";
import { filesOfSnapshot } from "../publish/site/playground/snapshot.js";
import { serve } from "./serve.js";

serve((snapshot) => {
  const schemaName = snapshot.schemaFiles[0]?.file;
  const ecosystem = { ...BASE_ECOSYSTEM, ...helm(filesOfSnapshot(snapshot), schemaName) };
  return { ...ecosystem, ecosystemOf: (root) => withFormat(ecosystem, root) };
});
