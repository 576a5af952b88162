export const BUNDLED_ENGINES = ['connection', 'nonclausal', 'saturation', 'models', 'propositional'] as const;
export const EXTERNAL_ENGINES = ['e', 'vampire', 'cvc5', 'spass'] as const;

export type BundledName = (typeof BUNDLED_ENGINES)[number];
export type ExternalName = (typeof EXTERNAL_ENGINES)[number];
