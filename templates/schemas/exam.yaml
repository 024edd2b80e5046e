# The JSON Schema of an exam file. The ids and topics of the built-in bank are added when it is written out.
$schema: http://json-schema.org/draft-07/schema#
title: Flyball exam
type: object
required: [title, sections]
additionalProperties: false
properties:
  title: {$ref: '#/definitions/text'}
  institution: {$ref: '#/definitions/text'}
  course: {$ref: '#/definitions/text'}
  duration: {type: string, description: 'The time allowed, such as `90 min`.'}
  opens: {type: string, description: 'When an online sitting opens, such as `2030-05-14 09:30`.'}
  closes: {type: string, description: 'When every online attempt ends, such as `2030-05-14 12:30`.'}
  time_zone: {type: string, description: 'The zone of those times, such as `Asia/Kolkata`.'}
  instructions: {$ref: '#/definitions/text', description: Printed before the questions.}
  logo: {description: 'A PNG, JPEG or SVG file beside this one.', anyOf: [{type: string}, {$ref: '#/definitions/image'}]}
  paper: {enum: [A4, Letter]}
  answer_in: {enum: [boxes, booklet], description: With `booklet` the paper has no answer boxes or ruled lines.}
  answers: {enum: [separate, at-end], description: With `at-end` each paper ends with its own answers.}
  template: {type: string, description: Your own Typst template for the paper.}
  pick_seed: {$ref: '#/definitions/text', description: 'Any word or number. It decides which questions are picked for the whole class, whatever the seed.'}
  bank: {$ref: '#/definitions/texts', description: 'Your own folders of questions, beside this file.'}
  marking: {$ref: '#/definitions/marking'}
  sections: {type: array, minItems: 1, items: {$ref: '#/definitions/section'}}
definitions:
  marking:
    type: object
    additionalProperties: false
    properties:
      tolerance: {$ref: '#/definitions/tolerance'}
      decimal_mark: {enum: [point, comma], description: 'Decides only what `3,145` means.'}
      slip_credit: {type: [string, number], description: 'The share of its marks that an answer with a named slip earns, such as `50 %`. None by default.'}
      wrong_unit_credit: {type: [string, number], description: 'The share that the right number earns with a wrong unit. None by default.'}
      follow_through_credit: {type: [string, number], description: 'The share that an answer earns by following from earlier ones. `100 %` by default.'}
      negative_marking: {type: [string, number], description: 'The share of its marks that a wrong choice loses, such as `1/3`. None by default.'}
      count: {enum: [best, first], description: 'Which questions count when a student answers more than a section asks for.'}
      also_accept:
        description: 'Other constants that a student may use, such as `{gravity: 10 m/s^2}`.'
        type: [array, object]
  section:
    type: object
    required: [questions]
    additionalProperties: false
    properties:
      title: {$ref: '#/definitions/text'}
      answer: {type: integer, minimum: 1, description: 'How many of its questions count, if not all.'}
      questions:
        type: array
        minItems: 1
        items:
          anyOf:
            - $ref: '#/definitions/member'
            - {type: array, items: {$ref: '#/definitions/member'}, description: One question made of several.}
  member: {anyOf: [{$ref: '#/definitions/id'}, {$ref: '#/definitions/pick'}]}
  id: {type: string, description: The path of a question in its bank.}
  topic: {type: string}
  pick:
    type: object
    additionalProperties: false
    properties:
      question: {$ref: '#/definitions/id'}
      pool: {type: array, items: {$ref: '#/definitions/id'}, description: Each student gets one of these.}
      topic: {anyOf: [{$ref: '#/definitions/topic'}, {type: array, items: {$ref: '#/definitions/topic'}}]}
      kind: {enum: [numerical, choice, written]}
      level: {$ref: '#/definitions/texts'}
      count: {type: integer, minimum: 1, description: How many to pick.}
      each_student: {type: boolean, description: Whether to pick afresh for each student.}
      marks:
        description: 'What each is rescaled to: a total, or a list with the marks of each part.'
        anyOf: [{$ref: '#/definitions/marks'}, {type: array, minItems: 1, items: {$ref: '#/definitions/marks'}}]
