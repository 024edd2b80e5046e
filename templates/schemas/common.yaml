# Definitions that the schemas of questions and of exams both have.
text: {type: [string, number, boolean]}
texts: {anyOf: [{$ref: '#/definitions/text'}, {type: array, items: {$ref: '#/definitions/text'}}]}
marks: {type: [number, string], exclusiveMinimum: 0, maximum: 1000}
tolerance: {type: [string, number], description: 'A share of the key such as `2 %`, a margin such as `0.5 mm`, `3 figures`, `2 decimals` or `graphical`.'}
image:
  type: object
  required: [image, alt]
  additionalProperties: false
  properties:
    image: {type: string, description: 'A PNG, JPEG or SVG file beside this one.'}
    alt: {type: string, description: 'What it shows, for a student who cannot see it.'}
    width: {type: string, description: 'Its printed width, such as `60 mm`.'}
