#import "style.typ": *

#show: sheet.with(
  paper: {{ paper_typ | safe }},
  owner: [Marking scheme: keys and accepted ranges, from {% for paper in papers %}{% if loop.first %}#isolate[{{ paper.id }}]{% elif loop.last %} to #isolate[{{ paper.id }}]{% endif %}{% endfor %}],
)

#section(title: [Keys and accepted ranges])

{% for paper in papers %}
#keys(
  [{% if is_numbered %}Paper {% endif %}#student[{{ paper.id }}][{{ paper.name }}]],
  {% for key in paper.keys %}([{{ key.label }}], [{{ key.key }}], {% if key.range %}[{{ key.range }}]{% else %}none{% endif %}, {% if key.is_letter %}1{% else %}3{% endif %}),
  {% endfor %}
)
{% endfor %}
