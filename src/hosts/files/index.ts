// Files on a local disk. Every fault is an `InputError` whose place names the file.
export {
  commit,
  inverseOf,
  readTextFile,
  requireSame,
  withText,
  type FileChange,
  type TextFile,
} from './commit';
export { isInside, namedPath, pathInPlan, Reach } from './reach';
export { bytesIfPresent, fileError, readBytes, readStandardInput } from './read';
export { writeAtomically } from './write';
