// Files on a local disk. Every fault is an `InputError` whose place names the file.
export { commit, inverseOf, requireSame, type FileChange } from './commit';
export { fileError } from './read';
export { isInside, namedPath, pathInPlan, Reach } from './reach';
export { bytesIfPresent, readBytes, readStandardInput } from './read';
export { readTextFile, withText, type TextFile } from './commit';
export { writeAtomically } from './write';
