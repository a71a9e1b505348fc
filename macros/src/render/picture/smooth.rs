//! Takes out the bends that an arrow turns out not to need.
//!
//! A route keeps to its slots, which is safe but angular. Each short cut here is kept only if it
//! touches no state or label, and runs near other arrows no more than the route did.

use layout::core::geometry::Point;

use super::caption::Caption;
use super::curve::{self, Knot};
use super::route::Route;
use super::shapes::{LABEL_GAP, StateShape};

const STATE_CLEARANCE: f64 = 8.0;
/// Other arrows keep further from a label than its own does, so that it is plain whose it is.
const LABEL_CLEARANCE: f64 = 6.0;
const ARROW_CLEARANCE: f64 = 5.0;

/// A route, and points all along it.
struct Traced {
    route: Route,
    pieces: Vec<Piece>,
}

/// Points along one curve, and a box around them that spares most of them any test.
struct Piece {
    points: Vec<Point>,
    bounds: Rectangle,
}

#[derive(Clone, Copy)]
struct Rectangle {
    centre: Point,
    reach: Point,
}

pub fn smooth(routes: Vec<Route>, states: &[(Point, StateShape)]) -> Vec<Route> {
    let mut all: Vec<Traced> = routes.into_iter().map(Traced::new).collect();
    // An arrow that straightens can make room for one that was tried before it.
    for index in (0..all.len()).chain(0..all.len()) {
        let mut route = all.remove(index).route;
        if let Some(anchor) = route.anchor {
            let others = Surroundings { states, arrows: &all };
            let ends = [route.knots[0], route.knots[route.knots.len() - 1]];
            let mut short_cuts = straightened(ends).into_iter().chain([ends]);
            match short_cuts.find_map(|ends| others.direct(&route, ends)) {
                Some(direct) => route = direct,
                None => others.drop_knots(&mut route, anchor),
            }
        }
        all.insert(index, Traced::new(route));
    }
    all.into_iter().map(|traced| traced.route).collect()
}

/// The ends of a straight line, if the curve between `ends` would be a shallow S.
fn straightened(ends: [Knot; 2]) -> Option<[Knot; 2]> {
    let line = ends.map(|end| Knot::new(end.at, ends[1].at.sub(ends[0].at)));
    let along = line[0].heading;
    let [first, last] = ends.map(|end| along.x * end.heading.y - along.y * end.heading.x);
    (first * last > -0.02 && first.abs().max(last.abs()) < 0.6).then_some(line)
}

struct Surroundings<'a> {
    states: &'a [(Point, StateShape)],
    arrows: &'a [Traced],
}

impl Surroundings<'_> {
    /// A single curve between `ends`, with the label moved to its middle.
    fn direct(&self, route: &Route, ends: [Knot; 2]) -> Option<Route> {
        let (old_place, label) = route.label.as_ref()?;
        let chord = curve::bezier(ends[0], ends[1]);
        let middle = curve::point_at(&chord, 0.5);
        let along = curve::point_at(&chord, 0.55).sub(curve::point_at(&chord, 0.45));
        let across = Knot::new(middle, Point::new(-along.y, along.x)).heading;
        let distance =
            LABEL_GAP + (across.x.abs() * label.width() + across.y.abs() * label.height()) / 2.0;
        let side = (old_place.y - route.anchor?.y) * across.y;
        let place = middle.add(across.scale(distance.copysign(side)));
        let area = Rectangle::of_label(place, label);
        // The middle needs room too, or the label could be taken for that of an arrow alongside.
        let beside = Rectangle { centre: middle, reach: Point::splat(LABEL_CLEARANCE) };
        let is_clear = self.has_room_for(area)
            && self.has_room_for(beside)
            && self.allows_short_cut(&route.knots, ends, area);
        is_clear.then(|| Route {
            knots: ends.to_vec(),
            label: Some((place, label.clone())),
            anchor: None,
        })
    }

    fn drop_knots(&self, route: &mut Route, anchor: Point) {
        let Some((place, label)) = &route.label else {
            return;
        };
        let area = Rectangle::of_label(*place, label);
        // From both ends towards the anchor, so that an arc comes out the same on either side.
        for _ in 0..2 {
            let mut index = 1;
            while route.knots[index].at != anchor {
                let bend = &route.knots[index - 1..=index + 1];
                if self.allows_short_cut(bend, [bend[0], bend[2]], area) {
                    route.knots.remove(index);
                } else {
                    index += 1;
                }
            }
            route.knots = curve::reversed(&route.knots);
        }
    }

    /// Whether one curve between `ends` can take the place of `knots`.
    fn allows_short_cut(&self, knots: &[Knot], ends: [Knot; 2], own_label: Rectangle) -> bool {
        let cut = Piece::new(&ends);
        let old: Vec<Piece> = knots.windows(2).map(Piece::new).collect();
        let hits_state = |(centre, state): &(Point, StateShape)| {
            let area = Rectangle { centre: *centre, reach: state.radii };
            let is_end = ends.iter().any(|end| area.grown(1.0).contains(end.at));
            let radii = area.grown(if is_end { -0.3 } else { STATE_CLEARANCE }).reach;
            let is_inside = |point: &Point| {
                Point::new((point.x - centre.x) / radii.x, (point.y - centre.y) / radii.y).length()
                    < 1.0
            };
            cut.bounds.overlaps(area.grown(STATE_CLEARANCE)) && cut.points.iter().any(is_inside)
        };
        let hits_arrow = |other: &Traced| {
            other.label_area().is_some_and(|area| cut.enters(area.grown(LABEL_CLEARANCE)))
                || other.crowds(&cut, &old)
        };
        !cut.enters(own_label)
            && !self.states.iter().any(hits_state)
            && !self.arrows.iter().any(hits_arrow)
    }

    fn has_room_for(&self, label: Rectangle) -> bool {
        let area = label.grown(LABEL_CLEARANCE);
        let states = self
            .states
            .iter()
            .map(|(centre, state)| Rectangle { centre: *centre, reach: state.radii });
        let mut taken = states.chain(self.arrows.iter().filter_map(Traced::label_area));
        let mut pieces = self.arrows.iter().flat_map(|other| &other.pieces);
        !taken.any(|other| other.overlaps(area)) && !pieces.any(|piece| piece.enters(area))
    }
}

impl Traced {
    fn new(route: Route) -> Self {
        Self { pieces: route.knots.windows(2).map(Piece::new).collect(), route }
    }

    fn label_area(&self) -> Option<Rectangle> {
        let (centre, label) = self.route.label.as_ref()?;
        Some(Rectangle::of_label(*centre, label))
    }

    /// Whether `new` runs near this arrow for longer than `old` did, but for a point or two that a
    /// crossing at another angle may add.
    fn crowds(&self, new: &Piece, old: &[Piece]) -> bool {
        let now = self.points_near(new);
        now > 0 && {
            let before: usize = old.iter().map(|piece| self.points_near(piece)).sum();
            before == 0 || now > before + 2
        }
    }

    fn points_near(&self, other: &Piece) -> usize {
        let reach = Point::splat(ARROW_CLEARANCE);
        self.pieces
            .iter()
            .filter(|piece| piece.bounds.overlaps(other.bounds.grown(ARROW_CLEARANCE)))
            .flat_map(|piece| &piece.points)
            .filter(|&&centre| other.enters(Rectangle { centre, reach }))
            .count()
    }
}

impl Piece {
    /// The curve between a pair of knots.
    fn new(pair: &[Knot]) -> Self {
        let curve = curve::bezier(pair[0], pair[1]);
        let steps = 2 + (pair[0].at.distance_to(pair[1].at) / 4.0) as usize;
        let points: Vec<Point> =
            (0..=steps).map(|step| curve::point_at(&curve, step as f64 / steps as f64)).collect();
        let [low, high] = curve::extent(points.iter().copied());
        let bounds =
            Rectangle { centre: low.add(high).scale(0.5), reach: high.sub(low).scale(0.5) };
        Self { points, bounds }
    }

    fn enters(&self, area: Rectangle) -> bool {
        self.bounds.overlaps(area) && self.points.iter().any(|&point| area.contains(point))
    }
}

impl Rectangle {
    fn of_label(centre: Point, label: &Caption) -> Self {
        Self { centre, reach: label.reach() }
    }

    fn grown(self, margin: f64) -> Self {
        Self { reach: self.reach.add(Point::splat(margin)), ..self }
    }

    fn contains(self, point: Point) -> bool {
        (point.x - self.centre.x).abs() < self.reach.x
            && (point.y - self.centre.y).abs() < self.reach.y
    }

    fn overlaps(self, other: Self) -> bool {
        Self { reach: self.reach.add(other.reach), ..self }.contains(other.centre)
    }
}
