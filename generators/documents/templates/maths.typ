// Sets the trees of maths.py. They are data: no string in them is ever evaluated.

#let groups = json(bytes(sys.inputs.groups))
// As content, since symbols that are joined become a string, which is set upright and without spacing.
#let glyph(letter) = [#symbol(letter)]
#let letters(word) = word.clusters().map(glyph).join()

#let typeset(node) = {
  let (kind, ..parts) = node
  if kind == "symbol" {
    let (stem, subscript) = parts
    let base = if stem in groups or stem.clusters().len() > 3 { math.upright(stem) } else { letters(stem) }
    if subscript == "" { base } else { math.attach(base, b: math.upright(subscript)) }
  } else if kind == "number" {
    let (digits, power) = parts
    let signed(n) = if n.starts-with("−") { math.class("normal", sym.minus) + [#n.trim("−")] } else [#n]
    signed(digits)
    if power != "" { math.class("normal", sym.times) + math.attach([10], t: signed(power)) }
  } else if kind == "unit" {
    h(0.25em) + box(text(font: "Libertinus Serif", size: 1.06em, parts.first()))
  } else if kind == "operator" {
    glyph(parts.first())
  } else if kind == "sign" {
    for sign in parts.first().clusters() { if sign == " " { h(0.2em) } else { math.class("normal", glyph(sign)) } }
  } else if kind == "times" {
    h(0.14em)
  } else if kind == "row" {
    parts.map(typeset).join()
  } else if kind == "fraction" {
    math.frac(..parts.map(typeset))
  } else if kind == "power" {
    math.attach(typeset(parts.at(0)), t: typeset(parts.at(1)))
  } else if kind == "root" {
    math.sqrt(typeset(parts.first()))
  } else if kind == "fenced" {
    math.lr(glyph(parts.at(0)) + typeset(parts.at(1)) + glyph(parts.at(2)))
  } else if kind == "call" {
    let (name, arguments) = parts
    (if name.len() == 1 { glyph(name) } else { math.class("normal", math.upright(name)) }) + typeset(arguments)
  } else if kind == "sum" {
    sym.sum + typeset(parts.first())
  } else if kind == "integral" {
    let (low, high, integrand, variable) = parts.map(typeset)
    math.attach(sym.integral, b: low, t: high) + integrand + math.dif + variable
  } else {
    math.upright(parts.first())
  }
}

#let formula(node) = math.equation(typeset(node))

// Expressions that are equal. A line breaks only before an equals sign, and what is too wide shrinks.
#let chain(expressions) = layout(room => {
  set par(justify: false, leading: 0.7em, hanging-indent: 1.2em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  let pieces = expressions.enumerate().map(((index, node)) => {
    let piece = math.equation(math.display((if index > 0 { glyph("=") }) + typeset(node)))
    let share = (room.width - 14pt) / calc.max(measure(piece).width, 1pt)
    box(if share < 1 { text(size: share * 1em, piece) } else { piece })
  })
  par(pieces.join(h(0.28em, weak: true) + sym.zws))
})
