title: Why a Watt governor fails at high speed
level: understand
parts:
  - ask: Why is a Watt governor of little use at high speed?
    right: Its height hardly changes when the speed does
    wrong:
      - Its height becomes too great to house
      - It becomes isochronous, and so hunts
      - Its balls move inwards as the speed rises
    marks: 1
    solution: The height goes as $1 slash omega^2$, so at high speed it is tiny, and so is any change in it.
