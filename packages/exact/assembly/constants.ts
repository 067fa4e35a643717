// The steps of the packer that threads share. It is both AssemblyScript and TypeScript.
export const SEARCH_PATHS = 0;
export const PRICE_ROOTS = 1;
