#import "style.typ": *

#show: sheet.with(title: {{ title_typ | safe }}, paper: {{ paper_typ | safe }})
#set page(margin: 12mm, footer: none)

#slips(
  [{{ title }}],
  [{% if is_numbered %}Paper number{% else %}Student id{% endif %}],
  {% for slip in slips %}([{{ slip.id }}], [{{ slip.name }}], [{{ slip.code }}]),
  {% endfor %}
)
