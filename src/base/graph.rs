//! Strongly connected components, without recursion.

/// The components of a graph on `0..edges.len()`, each after all those that it reaches
/// (Kosaraju's algorithm). Within a component, nodes are in rising order.
pub(crate) fn components(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut sources = vec![Vec::new(); edges.len()];
    for (from, targets) in edges.iter().enumerate() {
        targets.iter().for_each(|&to| sources[to].push(from));
    }
    let mut seen = vec![false; edges.len()];
    let mut finished = Vec::new();
    (0..edges.len()).for_each(|root| visit(root, &sources, &mut seen, &mut finished));
    seen.fill(false);
    let component = |root: usize| {
        let mut members = Vec::new();
        visit(root, edges, &mut seen, &mut members);
        members.sort_unstable();
        members
    };
    finished.into_iter().rev().map(component).filter(|members| !members.is_empty()).collect()
}

/// Whether a component holds a cycle.
pub(crate) fn is_cyclic(component: &[usize], edges: &[Vec<usize>]) -> bool {
    component.len() > 1 || edges[component[0]].contains(&component[0])
}

/// Appends the unseen nodes that `root` reaches, each after its successors.
fn visit(root: usize, edges: &[Vec<usize>], seen: &mut [bool], finished: &mut Vec<usize>) {
    let mut path = Vec::from_iter((!std::mem::replace(&mut seen[root], true)).then(|| (root, edges[root].iter())));
    while let Some((node, successors)) = path.last_mut() {
        match successors.find(|&&next| !std::mem::replace(&mut seen[next], true)) {
            Some(&next) => path.push((next, edges[next].iter())),
            None => {
                finished.push(*node);
                path.pop();
            }
        }
    }
}
