// Shared between the mikro-inject packages. Not public API: any release may change it.
export {};
