//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    not_a_nonterminal(name);
    no_table_found(size);
    cell_outside(size);
    other_indexing();
    doubt_indexing();
    cell_name(first, second, letters);
    cell_lacks_for_letter(cell, name, rule);
    cell_lacks(cell, name, rule, left, right);
    cell_has_extra_for_letter(cell, name);
    cell_has_extra(cell, name);
    more_wrong_cells(count);
    inherited_cells(count);
    word_is_member(start);
    word_is_no_member(start);
    all_cells_right();
    by_cells(right, all, share);
    by_table_alone(share);
    ask_cyk();
    fact_index(index);
    cyk_needs_cnf(flaw);
}

check_headings! {
    check_cells();
}
