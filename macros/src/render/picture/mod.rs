//! Draws a diagram as SVG, in columns from left to right.
//!
//! ```text
//! diagram -> layers -> placement -> routes -> scene -> SVG
//! ```
//!
//! `layout-rs` ranks the states, orders each column and places what is in it. The curves and the
//! SVG are made here, since its own have fixed colours and neither start arrows nor round loops.
//! All geometry is arithmetic and square roots, which give the same bits on every platform.

mod caption;
mod curve;
mod layers;
mod placement;
mod ports;
mod route;
mod scene;
mod shapes;
mod smooth;
mod svg;
#[cfg(test)]
mod tests;

use super::Diagram;
use layers::Layers;
use placement::Placement;
use scene::Scene;
use shapes::Shapes;

/// An automaton with more states than this gets no picture.
pub const MAX_PICTURED_STATES: usize = 24;

/// Nor does one with more arrows than this.
const MAX_PICTURED_EDGES: usize = 64;

/// An `<svg>` element on one line, drawn in the colour of the text around it.
pub struct Picture {
    pub svg: String,
    /// In pixels, at full size.
    pub width: f64,
}

/// Draws `diagram`, unless it is empty, or too large or tangled for a picture to help.
pub fn picture(diagram: &Diagram, title: &str) -> Option<Picture> {
    Some(svg::draw(&scene(diagram)?, title))
}

fn scene(diagram: &Diagram) -> Option<Scene> {
    if !(1..=MAX_PICTURED_STATES).contains(&diagram.nodes.len())
        || diagram.edges.len() > MAX_PICTURED_EDGES
    {
        return None;
    }
    let layers = Layers::new(diagram)?;
    let shapes = Shapes::new(diagram);
    let placement = Placement::new(&layers, &shapes);
    Some(Scene::new(&layers, &shapes, &placement))
}
