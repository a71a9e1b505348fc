//! One run of the benchmark: the workloads asked for, and the ratios gathered for the chart.

use harness::chart::Group;
use peers::Workload;

/// What the sections share.
#[derive(Default)]
pub struct Run {
    pub filters: Vec<String>,
    pub chart: Vec<Group>,
}

impl Run {
    pub fn wants(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|filter| holds(name, filter))
    }

    pub fn among(&self, workloads: &[Workload]) -> Vec<Workload> {
        workloads.iter().copied().filter(|workload| self.wants(workload.name())).collect()
    }

    pub fn long_workloads(&self) -> Vec<Workload> {
        Workload::all()
            .filter(|workload| !workload.is_short() && self.wants(workload.name()))
            .collect()
    }
}

pub fn holds(name: &str, filter: &str) -> bool {
    name.to_lowercase().contains(&filter.to_lowercase())
}
