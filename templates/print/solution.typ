#import "style.typ": *

#show: sheet.with(
  title: {{ title_typ | safe }},
  paper: {{ paper_typ | safe }},
  {% if feedback %}
  owner: [Feedback for #student[{{ feedback.student }}][{{ name }}]],
  {% else %}
  owner: [Solution for {% if is_numbered %}paper {% endif %}#student[{{ id }}][{{ name }}]],
  {% endif %}
)

#masthead(
  logo: {{ logo_typ | safe }},
  {% if institution %}institution: [{{ institution }}],{% endif %}
  title: [{{ title }}],
  subtitle: [{% if feedback %}Your marks and worked solution{% else %}Worked solution{% endif %}],
  facts: (
    {% if course %}[{{ course }}],{% endif %}
    {% if feedback and is_numbered %}strong(isolate[{{ feedback.student }}]),{% endif %}
    [{% if is_numbered %}Paper {% endif %}*#isolate[{{ id }}]*#h(1em)#isolate[{{ name }}]],
    {% if feedback %}
    strong[{% if feedback.is_provisional %}Provisional total{% else %}Total{% endif %}: {{ feedback.total }} of {{ out_of }}],
    {% else %}
    [Maximum marks: {{ out_of }}],
    {% endif %}
  ),
)

{% if feedback %}
#at-a-glance({% for row in feedback.overview %}({% for cell in row %}[{{ cell }}],{% endfor %}),{% endfor %})
{% endif %}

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
  {% if feedback %}block(sticky: true, above: 0.45em, { {% endif %}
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
  {% if feedback %}
  })
  {% set own = feedback.parts[part.label] %}
  marked(
    {% if own.typed %}typed: [{{ own.typed }}],{% endif %}
    {% if own.read_as %}read-as: [{{ own.read_as }}],{% endif %}
    {% if own.slip %}slip: [{{ own.slip }}],{% endif %}
    {% if own.marks %}marks: [{{ own.marks }} of {{ part.marks }}],{% endif %}
    {% if not own.is_counted %}counted: false,{% endif %}
    [{{ own.verdict }}], [{{ own.reason }}],
  )
  {% endif %}
  {% endfor %}
})
{% endfor %}
{% endfor %}
{% endfor %}
