// The SVG renderer is left out, so that only those who need it load it.
export * from './characters';
export * from './collections';
export * from './control';
export * from './counting';
export * from './input-error';
export * from './limits';
export * from './mac-address';
export * from './measures';
export * from './numbers';
export * from './statistics';
