#import "style.typ": *

#show: sheet.with(
  title: {{ title_typ | safe }},
  paper: {{ paper_typ | safe }},
  owner: [{% if is_numbered %}Paper {% endif %}#student[{{ id }}][{{ name }}]],
)

#masthead(
  logo: {{ logo_typ | safe }},
  {% if institution %}institution: [{{ institution }}],{% endif %}
  title: [{{ title }}],
  facts: (
    {% if course %}[{{ course }}],{% endif %}
    {% if duration %}[Time allowed: {{ duration }}],{% endif %}
    [Maximum marks: {{ out_of }}],
  ),
)

{% if is_numbered %}
#candidate[#v(3mm) Paper: *{{ id }}* #h(8mm) Name: #blank(1fr) #h(5mm) Student id: #blank(40mm)]
{% else %}
#candidate[Name: {% if name %}*#isolate[{{ name }}]* #h(1fr){% else %}#blank(1fr) #h(8mm){% endif %} Student id: *#isolate[{{ id }}]*]
{% endif %}

{% if instructions %}#notice[{{ instructions }}]{% endif %}
#notice[{{ notice }}]
#let room = {% if in_booklet %}false{% else %}true{% endif %}

{% for section in sections %}
{% if section.title or section.rule %}
#section(
  {% if section.title %}title: [{{ section.title }}],{% endif %}
  {% if section.rule %}rule: [{{ section.rule }}],{% endif %}
)
{% endif %}
{% for items in section.questions %}
{% if section.is_either and not loop.first %}#either{% endif %}
{% for item in items %}
#question(whole: {% if item.is_short %}true{% else %}false{% endif %}, {
  {% if item.has_statement %}
  statement([{{ item.label }}], figure: {{ item.figure_typ | safe }})[{{ item.text_typ | safe }}]
  {% endif %}
  {% for part in item.parts %}
  let label = {% if not item.has_statement %}strong[{{ part.label }}]{% elif part.label == item.label %}none{% else %}[{{ part.label }}]{% endif %}
  {% if part.kind == "number" %}
  number-part(room: room, label, [{{ part.marks }}], [{{ part.unit }}], [{{ part.ask_typ | safe }}])
  {% elif part.kind == "choice" %}
  choice-part(room: room, label, [{{ part.marks }}], {% if part.is_several %}true{% else %}false{% endif %}, [{{ part.ask_typ | safe }}],
    {% for option in part.options %}([{{ option.letter }}], [{{ option.text_typ | safe }}]),{% endfor %}
  )
  {% else %}
  written-part(room: room, label, [{{ part.marks }}], {{ part.lines | safe }}, [{{ part.ask_typ | safe }}])
  {% endif %}
  {% endfor %}
})
{% endfor %}
{% endfor %}
{% endfor %}

{% if answers_at_end %}
#answers(
  {% for section in sections %}{% for items in section.questions %}{% for item in items %}{% for part in item.parts %}
  {% if part.answer %}([{{ part.label }}], [{{ part.answer }}]),{% endif %}
  {% endfor %}{% endfor %}{% endfor %}{% endfor %}
)
{% else %}
#closing
{% endif %}
