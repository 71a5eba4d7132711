//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    no_symbol_set();
    extra_symbol(reason);
    missing_symbol(reason);
    and_others(count);
    no_extra_symbol();
    no_missing_symbol();
    is_nullable(name, rule);
    is_not_nullable(name);
    is_productive(name, rule);
    is_the_start(name);
    is_reachable(name, rule);
    only_beside_unproductive(name);
    is_useful(name);
    by_symbols(right, wrong, share);
    ask_symbols(property);
}

check_headings! {
    check_extra_symbols();
    check_missing_symbols();
}
