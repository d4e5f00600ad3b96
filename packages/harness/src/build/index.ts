export * from './contract.ts';
export { buildTree } from './build-tree.ts';
