#import "style.typ": *

#show: sheet.with(owner: [{% if is_numbered %}Paper {% endif %}#student[{{ id }}][{{ name }}]], paging: false)
#set page({{ size_typ | safe }})

#align(center + horizon, emph[This page is blank on purpose.])
