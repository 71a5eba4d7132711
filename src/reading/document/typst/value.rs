//! What Typst's expressions stand for. Content is a tree of calls, which are looked at only when it is set.

use std::ops::Deref;
use std::rc::Rc;

use typst_syntax::SyntaxNode;

use crate::base::OrderedMap;
use crate::reading::document::{Damage, Place};
use crate::reading::limits;
use crate::wording as say;

#[derive(Clone, Default)]
pub(super) enum Value {
    #[default]
    None,
    Bool(bool),
    Int(i64),
    Float(f64),
    Str(Rc<str>),
    Label(Rc<str>),
    /// A length, a colour, a date or the like, as it was typed. It shows nothing.
    Look(Rc<str>),
    /// Something that the document does not define, such as `sym.arrow.r` or `fletcher.node`.
    Name(Rc<str>),
    List(Shared<Vec<Value>>),
    /// A module is one, too.
    Dict(Shared<Entries>),
    Arguments(Shared<Arguments>),
    Closure(Shared<Closure>),
    /// A function, and the arguments that `with` gave it.
    Partial(Shared<(Value, Arguments)>),
    Text(Rc<str>),
    /// A blank, and whether the source has a line break there.
    Space(bool),
    /// Where the content after it was typed.
    At(Place),
    Sequence(Shared<Vec<Value>>),
    /// Of a function that the document does not define. Markup stands for such calls.
    Call(Shared<Call>),
    /// It could not be computed.
    Unknown,
    Broken(Rc<Damage>),
}

pub(super) type Entries = OrderedMap<Rc<str>, Value>;

#[derive(Clone, Default)]
pub(super) struct Arguments {
    pub listed: Vec<Value>,
    pub by_name: Entries,
}

pub(super) struct Closure {
    /// That of a closure, or of a `context` expression.
    pub node: SyntaxNode,
    pub captured: Entries,
}

pub(super) struct Call {
    /// The last part of the function's name. What only markup can write has a name with a blank.
    pub name: Rc<str>,
    pub arguments: Arguments,
    pub place: Option<Place>,
}

/// Values nest only so deep and unfold only so far, so that walking or dropping one is safe.
pub(super) struct Shared<T>(Rc<(T, Extent)>);

#[derive(Clone, Copy, Default)]
struct Extent {
    depth: usize,
    size: usize,
    has_unknown: bool,
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0.0
    }
}

impl Extent {
    fn around<'v>(parts: impl IntoIterator<Item = &'v Value>) -> Self {
        parts.into_iter().map(Value::extent).fold(Self { depth: 1, size: 1, has_unknown: false }, |all, part| Self {
            depth: all.depth.max(part.depth + 1),
            size: all.size.saturating_add(part.size),
            has_unknown: all.has_unknown || part.has_unknown,
        })
    }

    fn wrap<T>(self, item: T, variant: fn(Shared<T>) -> Value) -> Value {
        match () {
            _ if self.depth > 3 * limits::NESTING => Value::broken(Damage::TooDeep),
            _ if self.size > limits::DOCUMENT_STEPS / 2 => Value::endless(),
            _ => variant(Shared(Rc::new((item, self)))),
        }
    }
}

impl Arguments {
    pub fn of(listed: impl IntoIterator<Item = Value>) -> Self {
        Self { listed: listed.into_iter().collect(), by_name: Entries::default() }
    }

    pub fn and(mut self, name: &str, value: Value) -> Self {
        self.by_name.insert(name.into(), value);
        self
    }

    pub fn named(&self, name: &str) -> Option<&Value> {
        self.by_name.get(name)
    }

    pub fn values(&self) -> impl Iterator<Item = &Value> {
        self.listed.iter().chain(self.by_name.values())
    }

    pub fn into_value(self) -> Value {
        Extent::around(self.values()).wrap(self, Value::Arguments)
    }

    pub fn given_to(self, function: Value) -> Value {
        Extent::around(self.values().chain([&function])).wrap((function, self), Value::Partial)
    }
}

impl Call {
    pub fn into_value(self) -> Value {
        let has_unknown = self.arguments.listed.iter().any(Value::has_unknown);
        Extent { has_unknown, ..Extent::around(self.arguments.values()) }.wrap(self, Value::Call)
    }
}

impl Value {
    pub fn broken(cause: impl Into<Damage>) -> Self {
        Self::Broken(Rc::new(cause.into()))
    }

    pub fn endless() -> Self {
        Self::broken(say::endless_macro(limits::MACRO_STEPS))
    }

    pub fn list(items: Vec<Self>) -> Self {
        Extent::around(&items).wrap(items, Self::List)
    }

    pub fn sequence(items: Vec<Self>) -> Self {
        Extent::around(&items).wrap(items, Self::Sequence)
    }

    pub fn dict(entries: Entries) -> Self {
        Extent::around(entries.values()).wrap(entries, Self::Dict)
    }

    pub fn closure(closure: Closure) -> Self {
        let extent = Extent { size: 1, has_unknown: false, ..Extent::around(closure.captured.values()) };
        extent.wrap(closure, Self::Closure)
    }

    pub fn call(name: &str, arguments: Arguments) -> Self {
        Call { name: name.into(), arguments, place: None }.into_value()
    }

    pub fn element(name: &str, listed: impl IntoIterator<Item = Self>) -> Self {
        Self::call(name, Arguments::of(listed))
    }

    fn extent(&self) -> Extent {
        match self {
            Self::List(shared) | Self::Sequence(shared) => shared.0.1,
            Self::Dict(shared) => shared.0.1,
            Self::Arguments(shared) => shared.0.1,
            Self::Closure(shared) => shared.0.1,
            Self::Partial(shared) => shared.0.1,
            Self::Call(shared) => shared.0.1,
            Self::Str(text) | Self::Text(text) => Extent { size: 1 + text.len() / 8, ..Extent::default() },
            _ => Extent { depth: 0, size: 1, has_unknown: matches!(self, Self::Unknown) },
        }
    }

    /// The steps that it takes to walk all of it.
    pub fn size(&self) -> usize {
        self.extent().size
    }

    pub fn has_unknown(&self) -> bool {
        self.extent().has_unknown
    }

    pub fn int(&self) -> Option<i64> {
        if let Self::Int(number) = self { Some(*number) } else { None }
    }

    pub fn as_call(&self, name: &str) -> Option<&Arguments> {
        match self {
            Self::Call(call) if *call.name == *name => Some(&call.arguments),
            _ => None,
        }
    }

    /// Whether it is a `set` or `show` rule, which lasts to the end of its sequence.
    pub fn is_rule(&self) -> bool {
        self.as_call("set rule").or(self.as_call("show rule")).is_some()
    }

    pub fn is_function(&self) -> bool {
        matches!(self, Self::Closure(_) | Self::Partial(_))
            || matches!(self, Self::Name(name) if symbol(name).is_none() || name.starts_with("math."))
    }

    /// The content within it.
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::List(items) | Self::Sequence(items) => items,
            Self::Call(call) => &call.arguments.listed,
            _ => &[],
        }
    }

    /// Whether this very piece of content is within it.
    pub fn holds(&self, content: &Self) -> bool {
        match (self, content) {
            (Self::Sequence(own), Self::Sequence(other)) if Rc::ptr_eq(&own.0, &other.0) => true,
            (Self::Call(own), Self::Call(other)) if Rc::ptr_eq(&own.0, &other.0) => true,
            _ => self.parts().iter().any(|part| part.holds(content)),
        }
    }

    /// The text of a string, a number or a symbol.
    pub fn text(&self) -> Option<Rc<str>> {
        match self {
            Self::Str(text) | Self::Text(text) | Self::Label(text) => Some(text.clone()),
            Self::Int(number) => Some(number.to_string().into()),
            Self::Float(number) => Some(number.to_string().into()),
            Self::Name(name) => symbol(name).map(Rc::from),
            _ => None,
        }
    }
}

/// `node` for `fletcher.node`.
pub(super) fn last_name(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name)
}

/// What a name such as `sym.arrow.r` or `math.quad` shows.
pub(super) fn symbol(name: &str) -> Option<String> {
    const OPERATORS: &str = "arccos arcsin arctan arg cos cosh cot coth csc csch ctg deg det dim exp gcd lcm hom id im \
        inf ker lg lim liminf limsup ln log max min mod Pr sec sech sin sinc sinh sup tan tanh tg tr";
    let name = name.strip_prefix("math.").or(name.strip_prefix("sym."))?.trim_start_matches("sym.");
    let (first, modifiers) = name.split_once('.').unwrap_or((name, ""));
    let codex::Def::Module(symbols) = codex::ROOT.get("sym")?.def else { return None };
    match (first, symbols.get(first).map(|binding| binding.def)) {
        ("quad" | "wide", _) => Some("  ".to_owned()),
        ("thin" | "med" | "thick" | "space", _) => Some(" ".to_owned()),
        ("dif", _) => Some("d".to_owned()),
        ("zws" | "wj" | "zwj" | "zwnj", _) => Some(String::new()),
        (_, Some(codex::Def::Symbol(symbol))) => {
            let shown = symbol.get(codex::ModifierSet::from_raw_dotted(modifiers)).map_or("\u{FFFD}", |found| found.0);
            Some(shown.replace('\u{FE0E}', ""))
        }
        _ => OPERATORS.split(' ').any(|known| known == name).then(|| name.to_owned()),
    }
}
