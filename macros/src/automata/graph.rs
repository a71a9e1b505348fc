//! Directed graphs with labelled edges, and the walks that several passes need.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub from: u32,
    pub label: u32,
    pub to: u32,
}

/// Nodes are `0..len()`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graph {
    /// The edges from node `n` are `edges[rows[n]..rows[n + 1]]`.
    pub rows: Vec<usize>,
    pub edges: Vec<Edge>,
}

impl Graph {
    /// The edges from each node keep their order.
    pub fn new(len: usize, unsorted: &[Edge]) -> Self {
        let mut graph = Self { rows: vec![0; len + 2], edges: unsorted.to_vec() };
        let (rows, edges): (&mut [usize], &mut [Edge]) = (&mut graph.rows, &mut graph.edges);
        for edge in unsorted {
            rows[edge.from as usize + 2] += 1;
        }
        for node in 2..len + 2 {
            rows[node] += rows[node - 1];
        }
        for edge in unsorted {
            edges[rows[edge.from as usize + 1]] = *edge;
            rows[edge.from as usize + 1] += 1;
        }
        graph.rows.pop();
        graph
    }

    pub fn len(&self) -> usize {
        self.rows.len() - 1
    }

    pub fn row(&self, node: u32) -> &[Edge] {
        let rows: &[usize] = &self.rows;
        &self.edges[rows[node as usize]..rows[node as usize + 1]]
    }

    pub fn reversed(&self) -> Self {
        let mut edges = self.edges.clone();
        for edge in &mut edges {
            (edge.from, edge.to) = (edge.to, edge.from);
        }
        Self::new(self.len(), &edges)
    }

    /// The graph without the edges that touch a node that is not kept.
    pub fn among(&self, kept: &[bool]) -> Self {
        let mut edges = self.edges.clone();
        edges.retain(|edge| kept[edge.from as usize] && kept[edge.to as usize]);
        Self::new(self.len(), &edges)
    }

    /// For each node, whether a path leads to it from one of `sources`.
    pub fn reachable_from(&self, sources: &[bool]) -> Vec<bool> {
        let mut reached = sources.to_vec();
        let marks: &mut [bool] = &mut reached;
        let mut pending: Vec<u32> =
            (0..self.len() as u32).filter(|&node| sources[node as usize]).collect();
        while let Some(node) = pending.pop() {
            for edge in self.row(node) {
                if !marks[edge.to as usize] {
                    marks[edge.to as usize] = true;
                    pending.push(edge.to);
                }
            }
        }
        reached
    }

    /// The strongly connected component of each node, by Tarjan's algorithm. An edge between two
    /// components leads to the one with the lower number.
    pub fn components(&self) -> Vec<u32> {
        const UNSEEN: u32 = u32::MAX;
        let mut components = vec![UNSEEN; self.len()];
        let component: &mut [u32] = &mut components;
        // The lowest place on `open` that the node is known to reach.
        let low = &mut vec![UNSEEN; self.len()];
        let mut open = Vec::new();
        let mut path = Vec::new();
        let mut count: u32 = 0;

        for root in 0..self.len() as u32 {
            let mut entering = (low[root as usize] == UNSEEN).then_some(root);
            loop {
                if let Some(node) = entering.take() {
                    low[node as usize] = open.len() as u32;
                    path.push((node, open.len() as u32, self.row(node)));
                    open.push(node);
                }
                let Some((node, place, edges)) = path.last_mut() else { break };
                while let [edge, rest @ ..] = *edges {
                    if low[edge.to as usize] == UNSEEN {
                        entering = Some(edge.to);
                        break;
                    }
                    if component[edge.to as usize] == UNSEEN
                        && low[edge.to as usize] < low[*node as usize]
                    {
                        low[*node as usize] = low[edge.to as usize];
                    }
                    *edges = rest;
                }
                if entering.is_none() {
                    if low[*node as usize] == *place {
                        open.drain(*place as usize..)
                            .for_each(|member| component[member as usize] = count);
                        count += 1;
                    }
                    path.pop();
                }
            }
        }
        components
    }

    /// For each node, whether a cycle passes through it.
    pub fn on_cycle(&self) -> Vec<bool> {
        let component: &[u32] = &self.components();
        let mut cyclic = vec![false; self.len()];
        for edge in &self.edges {
            if component[edge.from as usize] == component[edge.to as usize] {
                cyclic[edge.from as usize] = true;
            }
        }
        cyclic
    }

    /// The weight of the heaviest path, given that of each label; `None` if there is a cycle.
    pub fn longest_path(&self, weights: &[usize]) -> Option<usize> {
        let waiting_for: &mut [u32] = &mut vec![0; self.len()];
        for edge in &self.edges {
            waiting_for[edge.to as usize] += 1;
        }
        let mut ready: Vec<u32> =
            (0..self.len() as u32).filter(|&node| waiting_for[node as usize] == 0).collect();
        let mut distance = vec![0; self.len()];
        let mut done = 0;
        while let Some(node) = ready.pop() {
            done += 1;
            for edge in self.row(node) {
                let to = edge.to as usize;
                distance[to] =
                    distance[to].max(distance[node as usize] + weights[edge.label as usize]);
                waiting_for[to] -= 1;
                if waiting_for[to] == 0 {
                    ready.push(edge.to);
                }
            }
        }
        (done == self.len()).then(|| distance.into_iter().max().unwrap_or(0))
    }
}
