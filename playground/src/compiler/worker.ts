// The pipeline, off the page's thread. It reads the source and never runs it.
import { useSystem } from "../../../src/system";
import { answerWith } from "../answer";
import { compile } from "./compile";
import { memorySystem } from "./memory-system";

declare const PACKAGE_FILES: Record<string, string>;

useSystem(memorySystem(PACKAGE_FILES));
answerWith(compile);
