import { workloads } from "../workloads/index.js";

function load({ workload }) {
  return workloads.find(({ name }) => name === workload).loadHandWritten?.();
}

export { load as check, load as explain, load as keep, load as strip, load as write };
export { load as checkStrict, load as moveTag, load as parseSafe, load as parseStrict, load as signUp };
