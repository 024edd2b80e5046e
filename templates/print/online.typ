// Stands before texts that are set as HTML. It keeps what Typst's own HTML would drop, or leave to a style sheet.

// The label of an item in a list, as it is printed. `numbers` are those of the items that it is in, and then its own.
#let item-label(list, numbers) = {
  if list.full { return numbering(list.numbering, ..numbers) }
  if type(list.numbering) != str { return numbering(list.numbering, numbers.last()) }
  let counters = list.numbering.matches(regex("[1aAiIαΑ*]"))
  if counters.len() < 2 { return numbering(list.numbering, numbers.last()) }
  let own = counters.at(calc.min(numbers.len(), counters.len()) - 1).text
  list.numbering.slice(0, counters.first().start) + numbering(own, numbers.last()) + list.numbering.slice(counters.last().end)
}

// A browser can only count `1.`, so any other label is written into its item, and the list has no marks of its own.
#let labelled(outer, list) = {
  if list.numbering == "1." and not list.full { return list }
  let step = if list.reversed { -1 } else { 1 }
  let number = if list.start != auto { list.start } else if list.reversed { list.children.len() } else { 1 }
  html.elem("ul", attrs: (type: "none"), for item in list.children {
    if type(item.at("number", default: auto)) == int { number = item.number }
    let numbers = (..outer, number)
    html.elem("li", {
      show enum: labelled.with(numbers)
      [#item-label(list, numbers) #item.body]
    })
    number = calc.max(number + step, 0)
  })
}

#show enum: labelled.with(())
#show underline: it => html.elem("u", it.body)
#show overline: it => {
  show regex("."): letter => letter.text + "\u{305}"
  it.body
}
