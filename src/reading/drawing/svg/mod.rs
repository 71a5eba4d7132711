//! The shapes and texts of an SVG file.

mod style;

use kurbo::{Affine, BezPath, Ellipse, ParamCurve, Point, Rect, Shape};
use roxmltree::Node;

use self::style::{Sheet, Style};
use super::Drawing;
use super::geometry::{Canvas, Paint};
use crate::base::Slice;
use crate::reading::document::xml;

/// No coordinate is larger. The pieces that an arc is cut into grow in number with its radius.
const LARGEST: f64 = 1e7;

pub(in crate::reading) fn read(text: &str) -> Drawing {
    let start = text.find("<svg").unwrap_or(0);
    let Ok(document) = xml::parse(text.halves(start).1, "SVG") else { return Drawing::Picture };
    let mut painter = Painter { sheet: Sheet::of(&document), canvas: Canvas::default(), arcs: 0 };
    match painter.draw(document.root_element(), Affine::FLIP_Y, Style::default()) {
        Some(()) => painter.canvas.read_whole(),
        None => Drawing::Picture,
    }
}

struct Painter<'a> {
    sheet: Sheet<'a>,
    canvas: Canvas,
    /// At most so many have been drawn.
    arcs: usize,
}

impl<'a> Painter<'a> {
    /// `None` if something is shown that is neither a shape nor text.
    fn draw(&mut self, node: Node<'a, '_>, outer: Affine, inherited: Style<'a>) -> Option<()> {
        let style = self.sheet.style(node, inherited);
        if style.is_removed() {
            return Some(());
        }
        let transform = outer * transform(node.attribute("transform").unwrap_or_default())?;
        let number = |name: &str| first_number(node.attribute(name)).unwrap_or(0.0);
        let mut children = node.children().filter(Node::is_element);
        let path = match node.tag_name().name() {
            "svg" if node.parent_element().is_some() && node.has_attribute("viewBox") => return None,
            name @ ("svg" | "g" | "a") => {
                let shift = if name == "svg" { (number("x"), number("y")) } else { (0.0, 0.0) };
                return children.try_for_each(|child| self.draw(child, transform * Affine::translate(shift), style));
            }
            // It shows one of its children. Editors put plain text after the HTML that only browsers show.
            "switch" => {
                let shown =
                    children.find(|it| !it.has_tag_name("foreignObject") && !it.has_attribute("requiredFeatures"));
                // draw.io ends a file with a notice for programs like this one.
                return shown.filter(|it| !it.has_tag_name("a")).map_or(Some(()), |it| self.draw(it, transform, style));
            }
            "text" => return self.write(node, transform, style),
            "image" | "use" | "foreignObject" | "flowRoot" => return None,
            "path" => self.path(node.attribute("d").unwrap_or_default())?,
            "circle" | "ellipse" => {
                let radii = (number("r") + number("rx"), number("r") + number("ry"));
                let is_sane = radii.0.abs().max(radii.1.abs()) < LARGEST;
                Ellipse::new((number("cx"), number("cy")), Some(radii).filter(|_| is_sane)?, 0.0).to_path(0.1)
            }
            "rect" => {
                Rect::from_origin_size((number("x"), number("y")), (number("width"), number("height"))).to_path(0.1)
            }
            "line" => kurbo::Line::new((number("x1"), number("y1")), (number("x2"), number("y2"))).to_path(0.1),
            name @ ("polygon" | "polyline") => {
                let values: Vec<f64> = numbers(node.attribute("points")?).collect();
                let mut points = values.as_chunks().0.iter().map(|&[x, y]| Point::new(x, y));
                let mut path = BezPath::new();
                path.move_to(points.next()?);
                points.for_each(|point| path.line_to(point));
                (name == "polygon").then(|| path.close_path());
                path
            }
            _ => return Some(()),
        };
        if !style.is_hidden() {
            let width = first_number(style.get("stroke-width")).unwrap_or(1.0);
            let stroke = Some(width).filter(|&width| width > 0.0 && style.paints("stroke"));
            self.canvas.add(&(transform * &path), Paint { stroke, is_filled: style.paints("fill") });
            self.mark(&path, transform, style);
        }
        (!self.canvas.is_full()).then_some(())
    }

    fn path(&mut self, data: &str) -> Option<BezPath> {
        const MOST_ARCS: usize = 4_000;
        if data.contains(['a', 'A']) {
            // An arc's command may be left out after the first, and it has at least three separate numbers.
            self.arcs += numbers(data).count() / 3;
            (self.arcs < MOST_ARCS && numbers(data).all(|number| number.abs() < LARGEST)).then_some(())?;
        }
        BezPath::from_svg(data).ok()
    }

    /// A marker at an end of a line is taken for an arrowhead, and drawn as a speck there.
    fn mark(&mut self, path: &BezPath, transform: Affine, style: Style) {
        let ends = [path.segments().next().map(|it| it.start()), path.segments().last().map(|it| it.end())];
        for (end, property) in ends.into_iter().zip(["marker-start", "marker-end"]) {
            if let Some(end) = end.filter(|_| style.get(property).is_some_and(|marker| marker != "none")) {
                let speck = Rect::from_center_size(end, (0.01, 0.01)).to_path(0.1);
                self.canvas.add(&(transform * speck), Paint { stroke: None, is_filled: true });
            }
        }
    }

    fn write(&mut self, node: Node<'a, '_>, transform: Affine, style: Style<'a>) -> Option<()> {
        let mut lines = Vec::new();
        self.lines(node, style, &mut lines)?;
        for Line { text, at, style, .. } in lines.iter().filter(|line| !line.is_blank) {
            let size = font_size(style);
            let width = 0.5 * size * text.trim().chars().count() as f64;
            let x = match style.get("text-anchor") {
                Some("middle") => at.x - width / 2.0,
                Some("end") => at.x - width,
                _ => at.x,
            };
            let area = Rect::new(x, at.y - 0.7 * size, x + width, at.y + 0.1 * size);
            self.canvas.write(text.trim(), transform.transform_rect_bbox(area));
        }
        (!self.canvas.is_full()).then_some(())
    }

    /// A span begins a line if it has an `x`, and comes first or has a `y` or a `dy` too.
    fn lines(&self, node: Node<'a, '_>, style: Style<'a>, lines: &mut Vec<Line<'a>>) -> Option<()> {
        (!node.has_tag_name("textPath")).then_some(())?;
        let length = |name: &str| {
            let is_relative = node.attribute(name)?.ends_with("em");
            Some(first_number(node.attribute(name))? * if is_relative { font_size(&style) } else { 1.0 })
        };
        let is_below = node.has_attribute("y") || node.has_attribute("dy");
        if lines.last().is_none_or(|line| node.has_attribute("x") && (is_below || line.is_blank)) {
            let above = lines.last().map_or(0.0, |line| line.at.y);
            let [x, dx, dy] = ["x", "dx", "dy"].map(|name| length(name).unwrap_or(0.0));
            let at = Point::new(x + dx, length("y").unwrap_or(above) + dy);
            lines.push(Line { text: String::new(), is_blank: true, at, style });
        }
        for child in node.children() {
            if child.is_text() && !style.is_hidden() {
                let (line, text) = (lines.last_mut()?, child.text()?);
                line.text += text;
                line.is_blank &= text.trim().is_empty();
            } else if ["tspan", "a", "textPath"].contains(&child.tag_name().name()) {
                let style = self.sheet.style(child, style);
                if !style.is_removed() {
                    self.lines(child, style, lines)?;
                }
            }
        }
        Some(())
    }
}

struct Line<'a> {
    text: String,
    is_blank: bool,
    /// On its baseline.
    at: Point,
    style: Style<'a>,
}

fn font_size(style: &Style) -> f64 {
    const USUAL: f64 = 16.0;
    let units = [("pt", 4.0 / 3.0), ("em", USUAL), ("%", USUAL / 100.0)];
    let size = style.get("font-size");
    let unit = units.into_iter().find(|unit| size.is_some_and(|size| size.ends_with(unit.0)));
    first_number(size).map_or(USUAL, |size| size * unit.map_or(1.0, |unit| unit.1))
}

fn first_number(value: Option<&str>) -> Option<f64> {
    numbers(value?).next()
}

/// They need nothing between them where a sign or a second point begins the next, as in `1.5.5-2`.
fn numbers(mut text: &str) -> impl Iterator<Item = f64> {
    fn after_digits(text: &str) -> &str {
        text.trim_start_matches(|c: char| c.is_ascii_digit())
    }
    fn after_sign(text: &str) -> &str {
        text.strip_prefix(['-', '+']).unwrap_or(text)
    }
    let items = std::iter::from_fn(move || {
        let start = text.part(text.find(|c: char| c.is_ascii_digit() || "-+.".contains(c))?..);
        let whole = after_digits(after_sign(start));
        let fraction = whole.strip_prefix('.').map_or(whole, after_digits);
        let exponent = fraction.strip_prefix(['e', 'E']).map(after_sign);
        text = exponent.filter(|it| it.starts_with(|c: char| c.is_ascii_digit())).map_or(fraction, after_digits);
        start.strip_suffix(text)
    });
    items.filter_map(|item| item.parse().ok())
}

fn transform(list: &str) -> Option<Affine> {
    let mut steps = list.split(')').filter_map(|step| step.split_once('('));
    steps.try_fold(Affine::IDENTITY, |so_far, (name, values)| {
        let step = match (name.trim().trim_start_matches(',').trim(), &numbers(values).collect::<Vec<_>>()[..]) {
            ("translate", &[x]) => Affine::translate((x, 0.0)),
            ("translate", &[x, y]) => Affine::translate((x, y)),
            ("scale", &[both]) => Affine::scale(both),
            ("scale", &[x, y]) => Affine::scale_non_uniform(x, y),
            ("rotate", &[angle]) => Affine::rotate(angle.to_radians()),
            ("rotate", &[angle, x, y]) => Affine::rotate_about(angle.to_radians(), (x, y)),
            ("skewX", &[angle]) => Affine::skew(angle.to_radians().tan(), 0.0),
            ("skewY", &[angle]) => Affine::skew(0.0, angle.to_radians().tan()),
            ("matrix", &[a, b, c, d, e, f]) => Affine::new([a, b, c, d, e, f]),
            _ => return None,
        };
        Some(so_far * step)
    })
}
