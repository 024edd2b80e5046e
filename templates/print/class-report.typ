#import "style.typ": *

#show: sheet.with(title: {{ title_typ | safe }}, paper: {{ paper_typ | safe }}, owner: [Class report: not for students])
#show heading: set block(above: 1.6em, below: 0.8em)

#let about(body) = block(sticky: true, text(size: 10pt, body))
#let plot(figure) = if figure != none { align(center, drawing(figure)) }
#let listing(heads, columns, numbers, ..cells) = text(size: 9.5pt, table(
  columns: columns,
  align: (x, y) => if x in numbers { right } else { left },
  inset: (x: 5pt, y: 3.2pt),
  stroke: none,
  table.header(table.hline(stroke: hairline), ..heads.map(strong), table.hline(stroke: hairline)),
  ..cells,
  table.hline(stroke: hairline),
))

#masthead(
  {% if institution %}institution: [{{ institution }}],{% endif %}
  title: [{{ title }}],
  subtitle: [Class report],
  facts: ({% if course %}[{{ course }}],{% endif %} [Scripts: {{ marked }}], [Absent: {{ absent }}]),
)

{% if not figures %}
No script was marked.
{% else %}
= The spread of marks

{% if awaiting %}
#about[Answers that await your marks: {{ awaiting }}. They add nothing to these totals, and are left out of the table of parts.]
{% endif %}
#grid(
  columns: (auto, 1fr),
  align: horizon,
  text(size: 9.5pt, table(
    columns: 2, align: (left, right), stroke: none, inset: (x: 4pt, y: 3.2pt),
    {% for row in figures %}{% for cell in row %}[{{ cell }}],{% endfor %}{% endfor %}
  )),
  plot({{ totals_typ | safe }}),
)

= Agreement on another answer

{% if agreements %}
#about[At least a fifth of those who answered each of these parts agree on something other than the key. Check the key and the wording.]
#listing(
  ([Part], [Question], [Students], [Their answer]), (auto, 1fr, auto, 1fr), (2,),
  {% for row in agreements %}{% for cell in row.cells %}[{{ cell }}],{% endfor %}{% endfor %}
)
{% else %}
In no part do many students agree on an answer other than the key.
{% endif %}

= The commonest slips

{% if slips %}
#listing(
  ([Slip], [Answers], [Mostly in]), (auto, auto, 1fr), (1,),
  {% for row in slips %}{% for cell in row %}[{{ cell }}],{% endfor %}{% endfor %}
)
{% else %}
No slip was named.
{% endif %}

= Scripts to look into

{% if lookalikes %}
#about[
  More of these scripts' wrong answers are another paper's keys than chance would explain. That proves nothing: the
  student may have been handed that paper, or the answers entered under the wrong id. Look at the script itself.
]
#listing(
  ([Student], [Other paper], [Wrong answers that match], [Parts]), (auto, auto, auto, 1fr), (2,),
  {% for row in lookalikes %}{% for cell in row %}isolate[{{ cell }}],{% endfor %}{% endfor %}
)
{% if unlisted %}Another {{ unlisted }} are not listed here.{% endif %}
{% else %}
No script's wrong answers match another paper's keys more than chance would explain.
{% endif %}

= The parts

#about[
  _Difficulty_ is the share of a part's marks that was earned, so a low one means a hard part. _Discrimination_ is its
  correlation with the rest of the total: below about 0.2, the part does little to tell strong students from weak ones.
  Both are rough in a small class.
]
#plot({{ parts_typ | safe }})
#listing(
  ([Part], [Question], [Scripts], [Blank], [Difficulty], [Discrim.], [Commonest slip]),
  (13mm, 1fr, auto, auto, auto, auto, auto), (2, 3, 4, 5),
  {% for row in parts %}{% for cell in row.cells %}[{{ cell }}],{% endfor %}{% endfor %}
)
{% endif %}
