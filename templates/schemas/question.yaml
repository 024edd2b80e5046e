# The JSON Schema of a question file. The models, and the inputs and steps of each, are added when it is written out.
$schema: http://json-schema.org/draft-07/schema#
title: Flyball question
type: object
required: [parts]
additionalProperties: false
properties:
  title: {$ref: '#/definitions/text', description: What the question is called in lists. Students do not see it.}
  level: {enum: [remember, understand, apply, analyse, analyze, evaluate, create]}
  model: {description: The machine that the solver works out. `flyball solve` lists them.}
  given:
    description: The values that each student gets.
    type: object
    additionalProperties: {$ref: '#/definitions/given'}
  require: {$ref: '#/definitions/texts', description: 'Conditions that every draw must meet, such as `radius < 0.8 * arm`.'}
  steps:
    description: Your own formulas, in order and in plain SI.
    type: object
    additionalProperties: {anyOf: [{$ref: '#/definitions/text'}, {$ref: '#/definitions/step'}]}
  text: {$ref: '#/definitions/text', description: 'What comes before the parts. `{{ mass }}` puts in a value.'}
  figure:
    description: '`true` for the figure of the model, or an image of your own.'
    anyOf: [{type: boolean}, {$ref: '#/definitions/image'}]
  tolerance: {$ref: '#/definitions/tolerance'}
  parts: {type: array, minItems: 1, items: {$ref: '#/definitions/part'}}
definitions:
  given:
    anyOf:
      - $ref: '#/definitions/text'
      - $ref: '#/definitions/drawn'
      - {type: array, minItems: 1, items: {$ref: '#/definitions/given'}}
  drawn:
    type: object
    additionalProperties: false
    oneOf: [{required: [from, to, step]}, {required: [one_of]}, {required: [formula]}]
    properties:
      from: {$ref: '#/definitions/text', description: 'The least value, with its unit.'}
      to: {$ref: '#/definitions/text', description: 'The greatest value, with its unit.'}
      step: {$ref: '#/definitions/text', description: 'The gap between values, with its unit.'}
      one_of: {type: array, minItems: 1, description: The values to draw from.}
      formula: {$ref: '#/definitions/text', description: How it is worked out from other given values.}
      unit: {type: string, description: The unit that the result of the formula is printed in.}
      round: {$ref: '#/definitions/text', description: The step that the result of the formula is rounded to.}
      symbol: {type: string, description: Its symbol in the worked solution.}
  step:
    type: object
    required: [formula]
    additionalProperties: false
    properties:
      formula: {$ref: '#/definitions/text'}
      unit: {type: string, description: The unit that it is reported in. A pure number has none.}
      about: {type: string, description: 'What it is, in words.'}
      symbol: {type: string, description: Its symbol in the worked solution.}
      direction: {type: boolean, description: Whether it is an angle that is the same after a whole turn.}
  part:
    type: object
    required: [ask]
    additionalProperties: false
    oneOf: [{required: [answer]}, {required: [right, wrong]}, {required: [right, options]}, {required: [rubric]}]
    properties:
      ask: {$ref: '#/definitions/text', description: The words that ask it.}
      marks: {$ref: '#/definitions/marks'}
      answer: {type: string, description: The output or step that is the key.}
      unit: {type: string, description: 'The unit to ask for, if not that of the step.'}
      tolerance: {$ref: '#/definitions/tolerance'}
      size: {type: boolean, description: Whether only the size is asked for.}
      signed: {type: boolean, description: Whether the sign of the answer says which way it acts.}
      sense:
        description: Asks for the size and then the sense. Say what a positive value means, then a negative one.
        anyOf: [{type: array, minItems: 2, maxItems: 2}, {$ref: '#/definitions/sense'}]
      options:
        type: [object, array]
        description: With `answer`, your wording for each word that it can be. With `right`, all the options in the order to print them.
      right: {$ref: '#/definitions/texts', description: 'The right option, or all the right ones.'}
      wrong: {$ref: '#/definitions/texts', description: 'The wrong options, which are shuffled with the right ones.'}
      rubric:
        description: The points that earn marks in a written answer.
        type: array
        minItems: 1
        items: {anyOf: [{$ref: '#/definitions/text'}, {$ref: '#/definitions/point'}]}
      solution: {$ref: '#/definitions/text', description: 'An explanation or model answer, for the worked solution.'}
  sense:
    type: object
    required: [positive, negative]
    additionalProperties: false
    properties:
      ask: {$ref: '#/definitions/text'}
      positive: {$ref: '#/definitions/text'}
      negative: {$ref: '#/definitions/text'}
      marks: {$ref: '#/definitions/marks'}
  point:
    type: object
    required: [point]
    additionalProperties: false
    properties:
      point: {$ref: '#/definitions/text'}
      marks: {$ref: '#/definitions/marks'}
      keywords:
        description: An answer that makes the point has a word from each of these lists.
        type: array
        items: {$ref: '#/definitions/texts'}
