// Making what is too tall or too wide fit the page.
//
// Measuring is slow. So a document is first set as if everything fitted, and Flyball looks for anything beyond a page's
// edge, its footer or a `text-column`. Only if it finds something does it set the document again, measured.

#let is-measured = sys.inputs.at("measured", default: false)

// Smaller than this share of its size, text is not worth printing. What still does not fit is reported.
#let smallest = 0.55

// A block that stays on one page, unless it would fill most of one.
#let together(body, ..style) = if is-measured {
  context {
    let tallest = if page.height == auto { 160mm } else { 0.55 * page.height }
    if measure(body, width: 150mm).height > tallest {
      block(..style, sticky: false, body)
    } else {
      block(..style, breakable: false, body)
    }
  }
} else {
  block(..style, breakable: false, body)
}

// `maths` if it is no wider than `room`. If it is a little wider, or has no `unrolled` form that can break, it is shrunk.
#let squeezed(room, maths, unrolled: none) = context {
  let whole = if maths.func() == math.equation { maths } else { $display(#maths)$ }
  let share = room / calc.max(measure(whole).width, 1pt)
  if share >= 1 {
    maths
  } else if share > 0.85 or unrolled == none {
    text(size: calc.max(share, smallest) * 1em, maths)
  } else {
    unrolled
  }
}

#let narrowed(width, body) = {
  // A formula within a formula is measured a little small, and an equals sign may have to stand beside it.
  let room = 0.9 * width
  show math.frac: it => squeezed(room, it, unrolled: $\[\(#it.num\) \/ \(#it.denom\)\]$.body)
  show math.root: it => {
    let index = if it.index == none { [2] } else { it.index }
    squeezed(room, it, unrolled: $\[#it.radicand\]^(1 \/ #index)$.body)
  }
  show math.attach: it => if it.base.func() != math.lr { it } else {
    squeezed(room, it, unrolled: it.base.body + math.attach([], t: it.t, b: it.b, tr: it.tr))
  }
  show math.lr: it => squeezed(room, it, unrolled: it.body)
  show math.mat: squeezed.with(room)
  show math.vec: squeezed.with(room)
  show math.cases: squeezed.with(room)
  show math.equation: it => {
    let terms = it.body.at("children", default: (it.body,))
    let items = terms.split($,$.body).map(item => item.join())
    if terms.any(term => term.func() == linebreak) {
      squeezed(width, it)
    } else if it.block {
      // Only a formula in a line of text can break, which it does at its operators.
      squeezed(width, it, unrolled: block({
        set text(top-edge: "bounds", bottom-edge: "bounds")
        items.map(item => $display(#item)$).join[, ]
      }))
    } else if items.len() > 1 {
      squeezed(width, it, unrolled: items.map(item => $#item$).join[, ])
    } else {
      it
    }
  }
  show regex("\S{30,}"): it => it.text.clusters().join(sym.zws)
  body
}

// Holds an author's text or a formula, which must keep within its width.
#let text-column(body, ..style) = {
  let fitted = if is-measured { layout(size => narrowed(size.width, body)) } else { body }
  [#block(width: 100%, ..style, fitted)<flyball-column>]
}

// Typst narrows the columns of a table until their words overlap. So one that has many, or no words to wrap, is shrunk.
#let wide-table(it) = if it.columns.any(width => width != auto) { it } else {
  layout(size => {
    let natural = measure(it)
    if natural.width <= size.width { return it }
    let wraps = measure(it, width: size.width).height > natural.height
    if wraps and it.columns.len() < 7 { return it }
    let width = if wraps { calc.min(natural.width, size.width / smallest) } else { natural.width }
    let share = calc.max(size.width / width, smallest)
    // What is shrunk cannot break across pages.
    if share * measure(it, width: width).height > 200mm { return it }
    align(left, scale(share * 100%, reflow: true, block(width: width, it)))
  })
}
