//! The chart: a panel for each domain with several backends, and a bar for each measurement.

use crate::results::{Domain, note, spell_time};

/// The palette of Okabe and Ito, which colour-blind readers can tell apart.
const COLOURS: [&str; 7] =
    ["#0072b2", "#e69f00", "#009e73", "#999999", "#cc79a7", "#56b4e9", "#d55e00"];

const PANELS_IN_ROW: usize = 3;
const PANEL_WIDTH: usize = 300;
const LABEL_WIDTH: usize = 84;
const FULL_BAR: f64 = 160.0;
const BAR_HEIGHT: usize = 12;
const GAP: usize = 8;
const HEADING: usize = 36;
const MARGIN: usize = 16;

fn text(x: usize, y: usize, attributes: &str, words: &str) -> String {
    let words = words.replace('&', "&amp;").replace('<', "&lt;");
    format!("<text x='{x}' y='{y}' {attributes}>{words}</text>\n")
}

fn bar(x: usize, y: usize, length: usize, colour: &str) -> String {
    format!(
        "<rect x='{x}' y='{y}' width='{length}' height='{}' fill='{colour}'/>\n",
        BAR_HEIGHT - 1
    )
}

/// Draws a panel from its top left corner, and returns its bottom.
fn panel(svg: &mut String, domain: &Domain, legend: &[String], left: usize, top: usize) -> usize {
    let (axis, mut y) = (left + LABEL_WIDTH, top + HEADING);
    *svg += &text(axis, y - GAP, "font-size='14' font-weight='bold'", &domain.name);
    for workload in &domain.workloads {
        let middle = y + domain.backends.len() * BAR_HEIGHT / 2 + 4;
        *svg += &text(axis - GAP, middle, "text-anchor='end'", workload);
        for (backend, colour) in legend.iter().zip(COLOURS.iter().cycle()) {
            let Some(time) = domain.time(backend, workload) else { continue };
            let length = (FULL_BAR * domain.best(workload) / time).ceil() as usize;
            *svg += &bar(axis, y, length, colour);
            *svg += &text(axis + length + 4, y + 9, "font-size='10'", &spell_time(time));
            y += BAR_HEIGHT;
        }
        y += GAP;
    }
    y
}

pub fn draw(domains: &[Domain]) -> String {
    let compared: Vec<_> = domains.iter().filter(|domain| domain.backends.len() > 1).collect();
    let mut legend = Vec::new();
    compared.iter().flat_map(|domain| &domain.backends).for_each(|name| note(&mut legend, name));
    let title = "Speed relative to the fastest backend (longer is faster), with the CPU time";
    let mut svg = text(MARGIN, 26, "font-size='16' font-weight='bold'", title);
    for (i, (backend, colour)) in legend.iter().zip(COLOURS.iter().cycle()).enumerate() {
        let x = MARGIN + 110 * i;
        svg += &(bar(x, 40, 20, colour) + &text(x + 26, 50, "", backend));
    }
    let mut height = 56;
    for row in compared.chunks(PANELS_IN_ROW) {
        let draw = |(i, domain): (usize, &&Domain)| {
            panel(&mut svg, domain, &legend, i * PANEL_WIDTH, height)
        };
        height = row.iter().enumerate().map(draw).max().unwrap_or(height);
    }
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{}' height='{}' font-family='sans-serif' \
         font-size='12' fill='#222'>\n<rect width='100%' height='100%' fill='#fff'/>\n{svg}</svg>\n",
        PANELS_IN_ROW * PANEL_WIDTH + MARGIN,
        height + MARGIN,
    )
}
