schema: ../../schema.graphql
documents: src/**/*.graphql
generates:
  src/generated/:
    preset: client
    presetConfig:
      fragmentMasking: false
    config:
      useTypeImports: true
      enumsAsTypes: true
      avoidOptionals:
        field: true
      defaultScalarType: unknown
      scalars:
        Date: string
        DateTime: string
