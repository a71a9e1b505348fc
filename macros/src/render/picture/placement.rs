//! Gives every slot a centre, with room around it for what is drawn there.

use layout::core::base::Orientation;
use layout::core::geometry::{Point, Position, weighted_median};
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Element, ShapeKind};
use layout::topo::layout::VisualGraph;
use layout::topo::placer::Placer;

use super::layers::{Lane, Layers};
use super::shapes::{LABEL_GAP, LOOP_HEIGHT, MIN_RADIUS, Shapes, StateShape};

/// How far each of two opposite arrows keeps from the middle of their lane.
pub const TRACK_OFFSET: f64 = 10.0;
/// How far an arrow may rise or fall from the centre of a slot while it is in the column.
pub const SLOPE_ROOM: f64 = 5.0;

const STATE_MARGIN: f64 = 10.0;
const MIN_GUTTER: f64 = 28.0;
const MAX_GUTTER: f64 = 120.0;
/// A gutter widens by this share of the greatest climb across it, so that no arrow is too steep.
const GUTTER_PER_CLIMB: f64 = 0.36;
const TIGHTENING_PASSES: usize = 8;

pub struct Placement {
    /// The centre of each slot.
    pub centres: Vec<Point>,
    /// The width of each column.
    pub widths: Vec<f64>,
}

/// What a slot needs around its centre.
#[derive(Clone, Copy)]
struct Room {
    above: f64,
    below: f64,
    width: f64,
}

impl Placement {
    pub fn new(layers: &Layers, shapes: &Shapes) -> Self {
        let mut rooms: Vec<Room> = shapes.states.iter().map(state_room).collect();
        for lane in &layers.lanes {
            rooms.extend(lane.waypoints().iter().map(|&slot| lane_room(lane, slot, shapes)));
        }
        let mut heights = place_in_columns(layers, &rooms);
        for _ in 0..TIGHTENING_PASSES {
            for state in 0..layers.state_count {
                centre_on_fan(state, layers, &rooms, &mut heights);
            }
            for lane in &layers.lanes {
                tighten(lane, layers, &rooms, &mut heights);
            }
        }
        let widest =
            |column: &Vec<usize>| column.iter().map(|&slot| rooms[slot].width).fold(0.0, f64::max);
        let widths: Vec<f64> = layers.columns.iter().map(widest).collect();
        let middles = column_middles(layers, &widths, &heights);
        let centre = |(&column, &y): (&usize, &f64)| Point::new(middles[column], y);
        let centres: Vec<Point> = layers.column_of.iter().zip(&heights).map(centre).collect();
        Self { centres, widths }
    }
}

fn state_room(state: &StateShape) -> Room {
    let reach = state.radii.y + STATE_MARGIN;
    let mut room = Room { above: reach, below: reach, width: 2.0 * state.radii.x };
    if let Some(label) = &state.loop_label {
        room.above += LOOP_HEIGHT + label.height();
        room.width = room.width.max(label.width());
    }
    room
}

/// The middle of a lane, unless wide labels would stretch a column of states there.
pub fn label_slot(lane: &Lane, shapes: &Shapes) -> usize {
    let is_wide = |edge: usize| shapes.labels[edge].width() > 2.0 * MIN_RADIUS;
    let middle = lane.slots.len() / 2;
    lane.slots[middle | usize::from(lane.edges().any(is_wide))]
}

/// A label goes above its arrow, but for the lower of two opposite arrows, whose label goes below.
fn lane_room(lane: &Lane, slot: usize, shapes: &Shapes) -> Room {
    let edges: Vec<usize> = lane.edges().collect();
    let reach = SLOPE_ROOM + LABEL_GAP + if edges.len() == 2 { TRACK_OFFSET } else { 0.0 };
    let mut room = Room { above: reach, below: reach, width: 0.0 };
    if slot == label_slot(lane, shapes) {
        for (edge, side) in edges.into_iter().zip([&mut room.above, &mut room.below]) {
            *side += shapes.labels[edge].height() + LABEL_GAP;
            room.width = room.width.max(shapes.labels[edge].width());
        }
    }
    room
}

/// The height of each slot. The placer works in rows, so its `x` is the picture's `y`.
fn place_in_columns(layers: &Layers, rooms: &[Room]) -> Vec<f64> {
    let rows = Orientation::TopToBottom;
    let mut graph = VisualGraph::new(rows);
    for room in rooms {
        let size = Point::new(room.above + room.below, 1.0);
        let centre = Point::new((room.above - room.below) / 2.0, 0.0);
        let mut element = Element::create(ShapeKind::None, StyleAttr::simple(), rows, size);
        element.pos = Position::new(Point::zero(), size, centre, Point::zero());
        graph.add_node(element);
    }
    *graph.dag.ranks_mut() = layers.ranks();
    for lane in &layers.lanes {
        for step in aligned_slots(lane, layers).windows(2) {
            graph.dag.add_edge(step[0].into(), step[1].into());
        }
    }
    Placer::new(&mut graph).layout(false);
    graph.iter_nodes().map(|slot| graph.pos(slot).center().x).collect()
}

/// The part of `lane` that the placer should try to keep level. A long lane lets go of a state
/// that has a short one on the same side, so that a chain of states stays in a straight line.
fn aligned_slots<'a>(lane: &'a Lane, layers: &Layers) -> &'a [usize] {
    let lets_go = |side: usize| {
        let is_rival = |other: &Lane| other.is_short() && other.ends()[side] == lane.ends()[side];
        usize::from(!lane.is_short() && layers.lanes.iter().any(is_rival))
    };
    &lane.slots[lets_go(0)..lane.slots.len() - lets_go(1)]
}

/// Moves each level stretch of `lane` towards midway between the slots before and after it.
fn tighten(lane: &Lane, layers: &Layers, rooms: &[Room], heights: &mut [f64]) {
    let is_level = |a: &usize, b: &usize| (heights[*a] - heights[*b]).abs() < 0.5;
    let stretches: Vec<&[usize]> = lane.waypoints().chunk_by(is_level).collect();
    let mut before = 0;
    for stretch in stretches {
        let after = before + stretch.len() + 1;
        let wish = (heights[lane.slots[before]] + heights[lane.slots[after]]) / 2.0;
        move_towards(wish, stretch, layers, rooms, heights);
        before = after - 1;
    }
}

/// Moves a state whose short lanes all fan out on one side towards the middle of the fan.
fn centre_on_fan(state: usize, layers: &Layers, rooms: &[Room], heights: &mut [f64]) {
    let mut fans = [0, 1].map(|end| {
        let attached =
            layers.lanes.iter().filter(|lane| lane.is_short() && lane.ends()[end] == state);
        attached.map(|lane| heights[lane.ends()[1 - end]]).collect()
    });
    fans.sort_by_key(Vec::len);
    if fans[0].is_empty() && fans[1].len() > 1 {
        move_towards(weighted_median(&fans[1]), &[state], layers, rooms, heights);
    }
}

/// Moves `slots` together, as near to the height `wish` as their neighbours allow.
fn move_towards(wish: f64, slots: &[usize], layers: &Layers, rooms: &[Room], heights: &mut [f64]) {
    let mut height = wish;
    for &slot in slots {
        for pair in layers.columns[layers.column_of[slot]].windows(2) {
            let distance = rooms[pair[0]].below + rooms[pair[1]].above;
            if pair[1] == slot {
                height = height.max(heights[pair[0]] + distance);
            } else if pair[0] == slot {
                height = height.min(heights[pair[1]] - distance);
            }
        }
    }
    slots.iter().for_each(|&slot| heights[slot] = height);
}

fn column_middles(layers: &Layers, widths: &[f64], heights: &[f64]) -> Vec<f64> {
    let mut gutters = vec![MIN_GUTTER; widths.len()];
    for step in layers.lanes.iter().flat_map(|lane| lane.slots.windows(2)) {
        let climb = (heights[step[0]] - heights[step[1]]).abs();
        let gutter = &mut gutters[layers.column_of[step[0]]];
        *gutter = gutter.max(climb * GUTTER_PER_CLIMB).min(MAX_GUTTER);
    }
    let mut left = 0.0;
    let middle = |(width, gutter): (&f64, &f64)| {
        let middle = left + width / 2.0;
        left += width + gutter;
        middle
    };
    widths.iter().zip(&gutters).map(middle).collect()
}
