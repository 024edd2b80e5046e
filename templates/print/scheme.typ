#import "style.typ": *

#show: sheet.with(title: {{ title_typ | safe }}, paper: {{ paper_typ | safe }}, owner: [Marking scheme: not for students])

#masthead(
  {% if institution %}institution: [{{ institution }}],{% endif %}
  title: [{{ title }}],
  subtitle: [Marking scheme],
  facts: ({% if course %}[{{ course }}],{% endif %} [Not for students],),
)

#v(1em)
#notice[Each question is here once. Numbers and the order of options differ between papers, so mark those from the keys
  that follow. Where a rubric quotes a number, each student's own is in their solution. A range includes its ends, and a direction may differ by whole turns. An answer outside its range may
  still follow from the student's own earlier answers: `flyball grade` works that out.]
{% if also_accept %}#notice[Answers worked with {% for value in also_accept %}{% if not loop.first %} or {% endif %}{{ value }}{% endfor %} are accepted too, but are not in the ranges.]{% endif %}
{% for choice in choices %}#notice[{{ choice }}]{% endfor %}

{% for question in questions %}
{% set item = question.item %}
#question(whole: false, {
  statement([{{ item.label }}])[*{{ question.title }}*{% if question.example %} #h(2mm) #text(size: 9pt)[as on paper #isolate[{{ question.example }}]]{% endif %}]
  {% for part in item.parts %}
  {% set answer = item.worked.answers[loop.index0] %}
  let label = {% if part.label == item.label %}none{% else %}[{{ part.label }}]{% endif %}
  {% if question.rules[loop.index0] %}
  solved-part(label, [{{ part.marks }}], [{{ part.ask_typ | safe }}], [{{ question.rules[loop.index0] }}])
  {% elif part.kind == "choice" %}
  solved-part(label, [{{ part.marks }}], [{{ part.ask_typ | safe }}], (
    {% for option in answer.right %}[{{ option.text_typ | safe }}],{% endfor %}
  ).join(linebreak()))
  {% else %}
  part(label, [{{ part.marks }}], [{{ part.ask_typ | safe }}])
  rubric({% if answer.is_capped %}most: [{{ part.marks }}],{% endif %}
    {% for point in answer.rubric %}([{{ point.text_typ | safe }}], [{{ point.marks }}]),{% endfor %}
  )
  {% if answer.solution_typ %}explanation[{{ answer.solution_typ | safe }}]{% endif %}
  {% endif %}
  {% endfor %}
})
{% endfor %}
