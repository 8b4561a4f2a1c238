# Types from the committed schema, for the example client and for the console's JSDoc.
schema: graphql/schema.graphql
config:
  scalars: { Amount: string, DateTime: string, JSON: 'Record<string, any>' }
  enumsAsTypes: true
  useTypeImports: true
emitLegacyCommonJSImports: false
generates:
  examples/generated/:
    documents: examples/*.ts
    preset: client
    presetConfig: { fragmentMasking: false }
  console/schema.d.ts:
    plugins: [typescript]
