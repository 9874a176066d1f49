// The worker of a site whose schema defines kinds. Other sites do without this much code.
import { BASE_ECOSYSTEM, customResources } from "../ecosystems/ecosystems.js";
import { serve } from "./serve.js";

const ecosystem = { ...BASE_ECOSYSTEM, ...customResources };
serve(() => ({ ...ecosystem, ecosystemOf: () => ecosystem }));
