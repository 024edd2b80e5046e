#import "style.typ": *

#show: sheet.with(
  title: {{ title_typ | safe }},
  paper: {{ paper_typ | safe }},
  owner: [Solution for {% if is_numbered %}paper {% endif %}#student[{{ id }}][{{ name }}]],
)

#masthead(
  logo: {{ logo_typ | safe }},
  {% if institution %}institution: [{{ institution }}],{% endif %}
  title: [{{ title }}],
  subtitle: [Worked solution],
  facts: (
    {% if course %}[{{ course }}],{% endif %}
    [{% if is_numbered %}Paper {% endif %}*#isolate[{{ id }}]*#h(1em)#isolate[{{ name }}]],
    [Maximum marks: {{ out_of }}],
  ),
)

{% for section in sections %}
{% if section.title or section.rule %}
#section(
  {% if section.title %}title: [{{ section.title }}],{% endif %}
  {% if section.rule %}rule: [{{ section.rule }}],{% endif %}
)
{% endif %}
{% for items in section.questions %}
{% for item in items %}
#question(whole: false, {
  {% if item.has_statement %}
  statement([{{ item.label }}], figure: {{ item.figure_typ | safe }})[{{ item.text_typ | safe }}]
  {% endif %}

  {% if item.worked.lines %}
  subheading[Given]
  given({% for value in item.worked.given %}([{{ value.label }}], ${{ value.maths_typ | safe }}$, {% if value.is_list %}true{% else %}false{% endif %}),{% endfor %})
  {% for line in item.worked.lines %}
  {% if line.kind == "heading" %}
  subheading[{{ line.text }}]
  {% elif loop.first %}
  subheading[Working]
  {% endif %}
  {% if line.kind == "note" %}
  remark[{{ line.text }}]
  {% elif line.kind == "step" %}
  step([{{ line.about }}], {% for link in line.chain_typ %}${{ link | safe }}$,{% endfor %})
  {% elif line.kind == "table" %}
  numbers(
    (($i$, []), {% for column in line.columns %}(${{ column.symbol_typ | safe }}$, [{{ column.unit }}]),{% endfor %}),
    {% for row in line.rows %}{% for cell in row %}[{{ cell }}],{% endfor %}{% endfor %}
  )
  {% endif %}
  {% endfor %}
  diagrams({% for diagram in item.worked.diagrams_typ %}{{ diagram | safe }},{% endfor %})
  subheading[Answers]
  {% endif %}

  {% for part in item.parts %}
  {% set answer = item.worked.answers[loop.index0] %}
  let label = {% if not item.has_statement %}strong[{{ part.label }}]{% elif part.label == item.label %}none{% else %}[{{ part.label }}]{% endif %}
  {% if part.kind == "number" %}
  solved-part(label, [{{ part.marks }}], [{{ part.ask_typ | safe }}], strong[{{ answer.number }}], accepted: [{{ answer.accepted }}])
  {% elif part.kind == "choice" %}
  solved-part(label, [{{ part.marks }}], [{{ part.ask_typ | safe }}], (
    {% for option in answer.right %}strong[({{ option.letter }}) {{ option.text_typ | safe }}],{% endfor %}
  ).join(linebreak()))
  {% else %}
  part(label, [{{ part.marks }}], [{{ part.ask_typ | safe }}])
  rubric({% if answer.is_capped %}most: [{{ part.marks }}],{% endif %}
    {% for point in answer.rubric %}([{{ point.text_typ | safe }}], [{{ point.marks }}]),{% endfor %}
  )
  {% endif %}
  {% if answer.solution_typ %}explanation[{{ answer.solution_typ | safe }}]{% endif %}
  {% endfor %}
})
{% endfor %}
{% endfor %}
{% endfor %}
