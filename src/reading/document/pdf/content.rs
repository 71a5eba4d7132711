//! Follows the operators of a page, and lists the glyphs, curves and pictures that they show.

use hayro_font::hayro_syntax::content::{Instruction, UntypedIter};
use hayro_font::hayro_syntax::object::{self, Array, Dict, Name, Object, Stream};
use hayro_font::hayro_syntax::page::{Page, Resources};
use kurbo::{Affine, BezPath, PathEl, Point, Rect, Shape, Vec2};
use memchr::memmem;

use super::fonts::Fonts;
use super::layers::Layers;
use super::shown::Shown;
use super::state::{Fill, State};
use super::{signs, streams};
use crate::reading::drawing::geometry::Paint;
use crate::reading::limits;

pub(super) struct Interpreter<'a> {
    pub fonts: Fonts<'a>,
    pub layers: Layers,
    /// What the whole document may still take.
    bytes: usize,
    steps: usize,
    /// How many of the open spans of marked content are in a layer that is off.
    hidden_spans: usize,
    pub shown: Shown,
}

/// What one stream of content has begun and not yet ended.
#[derive(Default)]
struct Open {
    saved: Vec<State>,
    path: BezPath,
    is_clipping: bool,
    /// Where the line of text began, and where its next glyph goes.
    line: Affine,
    pen: Affine,
    spans: Vec<Span>,
}

/// Marked content.
struct Span {
    is_hidden: bool,
    first_glyph: usize,
    actual_text: Option<String>,
}

const DEEPEST_FORM: usize = 8;
pub(super) const COMPARISONS_IN_A_STEP: usize = 128;
/// The crate stops at a slip in the content as it does at its end. Only in the second case does it get to this.
const LAST_OPERATOR: &[u8] = b"EndOfContent";
const EVERYWHERE: Rect = Rect::new(-1e9, -1e9, 1e9, 1e9);

impl<'a> Interpreter<'a> {
    pub fn new(layers: Layers) -> Self {
        let (bytes, steps) = (limits::UNPACKED_BYTES, limits::DOCUMENT_STEPS);
        Self { fonts: Fonts::new(), layers, bytes, steps, hidden_spans: 0, shown: Shown::default() }
    }

    /// A page that lies on its side is turned, as a reader would turn it.
    pub fn page(&mut self, page: &Page<'a>) -> Shown {
        let (width, height) = page.render_dimensions();
        let paper = Rect::new(0.0, 0.0, width.into(), height.into());
        let mut shown = self.turned(page, paper, Vec2::new(1.0, 0.0));
        if let Some(direction) = shown.sideways() {
            shown = self.turned(page, paper, direction);
        }
        shown.drop_reprints();
        shown
    }

    /// What a page shows when `direction` points to the right.
    fn turned(&mut self, page: &Page<'a>, paper: Rect, direction: Vec2) -> Shown {
        let turn = Affine::new([direction.x, -direction.y, direction.y, direction.x, 0.0, 0.0]);
        let turn = turn.then_translate(-turn.transform_rect_bbox(paper).origin().to_vec2());
        let paper = turn.transform_rect_bbox(paper);
        // What is cropped away is meant to be gone. What runs off the paper is not.
        let (whole, kept) = (page.media_box(), page.intersected_crop_box());
        let is_cropped = whole.width() + whole.height() > kept.width() + kept.height() + 1.0;
        let transform = turn * Affine::new(page.initial_transform(false).as_coeffs());
        let state = State::new(transform, if is_cropped { paper } else { EVERYWHERE });
        // One page may use up a tenth, so that the others are still read.
        let spare = self.steps.saturating_sub(limits::DOCUMENT_STEPS / 10);
        self.steps -= spare;
        let drawn = parts(page).and_then(|parts| self.run(&parts, page.resources(), state.clone(), 0));
        self.shown.own_glyphs = self.shown.glyphs.len();
        self.shown.is_cut_short |= self.annotate(page, &state).and(drawn).is_none();
        self.steps += spare;
        Shown { height: paper.height(), ..std::mem::take(&mut self.shown) }
    }

    /// `None` at the limit.
    pub fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps = self.steps.saturating_sub(steps);
        (self.steps > 0).then_some(())
    }

    /// The crate parses a dictionary anew each time that it is looked up.
    pub fn spend_on(&mut self, dictionary: &Dict) -> Option<()> {
        self.spend(1 + dictionary.data().len() / 512)
    }

    pub fn spend_on_glyphs(&mut self) -> Option<()> {
        self.spend(self.shown.glyphs.len() / COMPARISONS_IN_A_STEP)
    }

    pub fn strike(&mut self, area: Rect) -> Option<()> {
        self.spend_on_glyphs().map(|()| self.shown.strike(area))
    }

    pub fn is_hidden(&self, state: &State) -> bool {
        self.hidden_spans > 0 || state.is_in_hidden_form
    }

    /// `None` at a limit, or at a slip.
    fn run(&mut self, parts: &[Stream<'a>], resources: &Resources<'a>, mut state: State, depth: usize) -> Option<()> {
        let mut content = Vec::new();
        parts.iter().try_for_each(|part| streams::unpack(part, &mut self.bytes, &mut content))?;
        // At each `EI` that may end a picture, the crate searches all that follows.
        self.spend(memmem::find_iter(&content, "EI").count().saturating_mul(content.len()) >> 13)?;
        content.extend(LAST_OPERATOR);
        let (mut open, hidden_spans) = (Open::default(), self.hidden_spans);
        let (mut instructions, mut is_whole) = (UntypedIter::new(&content), false);
        while let Some(instruction) = instructions.next() {
            is_whole = **instruction.operator == *LAST_OPERATOR;
            if self.follow(&instruction, resources, &mut state, &mut open, depth).is_none() {
                is_whole = false;
                break;
            }
        }
        self.hidden_spans = hidden_spans;
        is_whole.then_some(())
    }

    fn follow(
        &mut self,
        instruction: &Instruction,
        resources: &Resources<'a>,
        state: &mut State,
        open: &mut Open,
        depth: usize,
    ) -> Option<()> {
        self.spend(1)?;
        let mut n = [0.0; 6];
        let numbers = instruction
            .operands()
            .filter_map(|operand| if let Object::Number(number) = operand { Some(number.as_f64()) } else { None });
        let count = n.iter_mut().zip(numbers).map(|(slot, number)| *slot = number).count();
        let names = instruction.operands().filter_map(|it| if let Object::Name(name) = it { Some(name) } else { None });
        let operator: &[u8] = instruction.operator.as_ref();
        state.set(operator, n, count);
        match (operator, names.last()) {
            (b"q", _) => open.saved.push(state.clone()),
            (b"Q", _) => open.saved.pop().into_iter().for_each(|saved| *state = saved),
            (b"cs", Some(name)) => state.set_space(name, resources),
            (b"scn", Some(name)) => state.set_pattern(name, resources),
            (b"gs", Some(name)) => {
                let parameters = resources.get_ext_g_state(name).unwrap_or_default();
                self.spend_on(&parameters)?;
                state.set_parameters(&parameters);
                if let Some((font, size)) = parameters.get::<Array>("Font").and_then(|it| it.iter().next()) {
                    self.set_font(Some(font), size, state)?;
                }
            }
            (b"m" | b"re" | b"l" | b"c" | b"v" | b"y" | b"h", _) => {
                extend(&mut open.path, operator, n, state.transform)
            }
            (b"W" | b"W*", _) => open.is_clipping = true,
            (b"S" | b"s" | b"f" | b"F" | b"f*" | b"B" | b"B*" | b"b" | b"b*" | b"n", _) => {
                let path = std::mem::take(&mut open.path);
                let clip = (std::mem::take(&mut open.is_clipping) && !path.elements().is_empty())
                    .then(|| (path.bounding_box(), is_box(&path)));
                self.paint(path, operator[0], state)?;
                clip.into_iter().for_each(|(area, is_exact)| state.clip_to(area, is_exact));
            }
            (b"sh", _) => self.shown.add_backdrop(state.clip),
            (b"Tf", name) => self.set_font(name.and_then(|name| resources.get_font(name)), n[0], state)?,
            (b"BT", _) => (open.line, open.pen) = (Affine::IDENTITY, Affine::IDENTITY),
            (b"Tm", _) => (open.line, open.pen) = (Affine::new(n), Affine::new(n)),
            (b"Td" | b"TD" | b"T*" | b"'" | b"\"", _) => {
                let step = if matches!(operator, b"Td" | b"TD") { (n[0], n[1]) } else { (0.0, -state.leading) };
                open.line *= Affine::translate(step);
                open.pen = open.line;
            }
            (b"BMC" | b"BDC", name) => {
                let named = name.filter(|_| operator == b"BDC").and_then(|name| resources.properties.get::<Dict>(name));
                let stated = instruction.operands().last().cloned().and_then(Object::into_dict);
                let span = self.span(&stated.or(named).unwrap_or_default())?;
                open.spans.push(span);
            }
            (b"EMC", _) if let Some(span) = open.spans.pop() => {
                self.hidden_spans -= usize::from(span.is_hidden);
                span.actual_text.into_iter().for_each(|actual| self.rename(span.first_glyph, &actual));
            }
            (b"BI", _) => self.picture(state, false)?,
            (b"Do", name) => self.object(resources.get_x_object(name?)?, resources, state.clone(), depth)?,
            _ => {}
        }
        match instruction.operands().last().filter(|_| matches!(operator, b"Tj" | b"TJ" | b"'" | b"\"")) {
            Some(Object::Array(items)) => items.iter().try_for_each(|item| self.write(&item, state, &mut open.pen)),
            Some(text) => self.write(text, state, &mut open.pen),
            None => Some(()),
        }
    }

    fn set_font(&mut self, font: Option<Dict<'a>>, size: f64, state: &mut State) -> Option<()> {
        (state.font, state.size) = (font.as_ref().and_then(|font| self.fonts.load(font)), size);
        font.map_or(Some(()), |font| self.spend_on(&font))
    }

    fn span(&mut self, properties: &Dict) -> Option<Span> {
        self.spend_on(properties)?;
        let is_hidden = self.layers.hide(properties);
        self.hidden_spans += usize::from(is_hidden);
        let actual_text = properties.get::<object::String>("ActualText").map(|it| signs::decoded(it.as_bytes()));
        Some(Span { is_hidden, first_glyph: self.shown.glyphs.len(), actual_text })
    }

    /// `operator` is the first letter of the one that ends the path.
    fn paint(&mut self, mut path: BezPath, operator: u8, state: &State) -> Option<()> {
        let whole = path.bounding_box();
        if path.elements().is_empty() || !state.clip.overlaps(whole) || self.is_hidden(state) {
            return Some(());
        }
        let is_stroked = b"SsBb".contains(&operator) && state.stroke_opacity > 0.0;
        let is_filled = b"fFBb".contains(&operator) && state.fill_opacity > 0.0;
        let area = whole.intersect(state.clip);
        match state.fill {
            _ if !is_filled => {}
            Fill::Picture => self.shown.add_picture(area),
            Fill::Colour | Fill::Pattern => self.shown.add_backdrop(area),
            Fill::White => {}
        }
        if is_filled && matches!(state.fill, Fill::White | Fill::Colour) && is_box(&path) {
            self.cover(area, state)?;
        }
        if b"sbfF".contains(&operator) {
            path.close_path();
        }
        let stroke = is_stroked.then_some(state.line_width);
        self.shown.canvas.written = self.shown.glyphs.len();
        self.shown.canvas.add(&path, Paint { stroke, is_filled: is_filled && state.fill != Fill::White });
        Some(())
    }

    /// Editors paint over what they cannot delete.
    fn cover(&mut self, area: Rect, state: &State) -> Option<()> {
        /// In points. Anything thinner is a rule.
        const THINNEST: f64 = 3.0;
        let hides = state.is_opaque() && state.is_clip_exact && area.size().min_side() > THINNEST;
        if hides { self.strike(area) } else { Some(()) }
    }

    fn picture(&mut self, state: &State, is_solid: bool) -> Option<()> {
        let whole = state.transform.transform_rect_bbox(Rect::new(0.0, 0.0, 1.0, 1.0));
        if !state.clip.overlaps(whole) || self.is_hidden(state) {
            return Some(());
        }
        self.shown.add_picture(whole.intersect(state.clip));
        if is_solid { self.cover(whole.intersect(state.clip), state) } else { Some(()) }
    }

    fn object(&mut self, object: Stream<'a>, outer: &Resources<'a>, mut state: State, depth: usize) -> Option<()> {
        self.spend_on(object.dict())?;
        state.is_in_hidden_form |= self.layers.hide_object(object.dict());
        if object.dict().get::<Name>("Subtype").is_some_and(|kind| kind.as_str() == "Form") {
            return self.form(object, outer, state, depth);
        }
        let has_holes = ["SMask", "Mask", "SMaskInData"].iter().any(|key| object.dict().contains_key(key));
        self.picture(&state, !has_holes && object.dict().get("ImageMask") != Some(true))
    }

    pub fn form(&mut self, form: Stream<'a>, outer: &Resources<'a>, mut state: State, depth: usize) -> Option<()> {
        self.spend(100).filter(|()| depth < DEEPEST_FORM)?;
        state.transform *= matrix(form.dict());
        state.is_in_sheer_form = !state.is_opaque();
        if let Some(bounds) = rectangle(form.dict(), "BBox") {
            state
                .clip_to(state.transform.transform_rect_bbox(bounds), is_box(&(state.transform * bounds.to_path(1.0))));
        }
        let own = form.dict().get::<Dict>("Resources").map(Resources::new);
        for listed in own.iter().flat_map(|own| [&own.fonts, &own.x_objects, &own.ext_g_states]) {
            self.spend_on(listed)?;
        }
        self.run(&[form], own.as_ref().unwrap_or(outer), state, depth + 1)
    }
}

/// The streams of a page. `None` if one is missing.
fn parts<'a>(page: &Page<'a>) -> Option<Vec<Stream<'a>>> {
    match page.raw().get::<Object>("Contents") {
        Some(Object::Stream(only)) => Some(vec![only]),
        Some(Object::Array(listed)) => {
            Some(Vec::from_iter(listed.iter::<Stream>())).filter(|parts| parts.len() == listed.raw_iter().count())
        }
        _ => page.raw().get_ref("Contents").is_none().then(Vec::new),
    }
}

pub(super) fn matrix(form: &Dict) -> Affine {
    form.get::<[f64; 6]>("Matrix").map_or(Affine::IDENTITY, Affine::new)
}

pub(super) fn rectangle(dictionary: &Dict, key: &str) -> Option<Rect> {
    dictionary.get::<[f64; 4]>(key).map(|[x0, y0, x1, y1]| Rect::new(x0, y0, x1, y1).abs())
}

fn extend(path: &mut BezPath, operator: &[u8], n: [f64; 6], transform: Affine) {
    let point = |index: usize| transform * Point::new(n[index], n[index + 1]);
    match (operator, path.elements().last().map(PathEl::end_point)) {
        (b"m", _) => path.move_to(point(0)),
        (b"re", _) => path.extend((transform * Rect::new(n[0], n[1], n[0] + n[2], n[1] + n[3]).to_path(1.0)).iter()),
        (_, None) => {}
        (b"l", _) => path.line_to(point(0)),
        (b"c", _) => path.curve_to(point(0), point(2), point(4)),
        (b"v", Some(current)) => path.curve_to(current.unwrap_or(point(0)), point(0), point(2)),
        (b"y", _) => path.curve_to(point(0), point(2), point(2)),
        _ => path.close_path(),
    }
}

/// Whether a path is one upright rectangle.
fn is_box(path: &BezPath) -> bool {
    let mut closed = path.elements().iter().copied().chain([PathEl::ClosePath]);
    path.elements().len() < 8
        && closed.clone().skip(1).all(|element| matches!(element, PathEl::LineTo(_) | PathEl::ClosePath))
        && BezPath::from_iter(&mut closed).area().abs() > 0.99 * path.bounding_box().area()
}
