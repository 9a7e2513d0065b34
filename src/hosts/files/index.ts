// Files on a local disk. Every fault is an `InputError` whose place names the file.
export { readAsset } from './assets';
export { namedPath, pathInPlan } from './named-path';
export { isInside, Reach } from './reach';
export { readBytes, readStandardInput } from './read';
export type { Content } from './staged-file';
export { faultIn, inFile, readTextFile, replaceText, type TextFile } from './text-file';
export { writeAtomically } from './write';
export { filesInTheWay, writeImport } from './write-import';
