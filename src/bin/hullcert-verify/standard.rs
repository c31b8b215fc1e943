//! The standard form, which the verifier decides by itself (SPEC.md, section 5).

use super::*;

type Normals = BTreeMap<usize, Vector>;

pub fn prove(cert: &mut Certificate, n: usize) -> Result<Proved> {
    let mut table = Vec::new();
    while let Some(facets) = take!(cert, RidgeFacets) {
        require(!facets.is_empty(), "star: a ridge has no facet")?;
        table.push(set(facets));
    }
    let unpaired = table.iter().position(|facets| facets.len() != 2);
    let mut fault = unpaired.map(|r| format!("ridge {r} does not have exactly two facets"));
    let (mut corners, mut in_star, mut pointed) = (Vec::new(), vec![false; table.len()], false);
    while let Some(Record::Star { corner, ridges, facets }) = take!(cert, Star {}) {
        require(corners.last() < Some(&corner), "star: the corners do not increase")?;
        corners.push(corner);
        let (ridges, facets) = in_three_dimensions(&table, n, ridges, facets)?;
        ridges.keys().for_each(|&r| in_star[r] = true);
        if unpaired.is_none() {
            match star(&table, &ridges, &facets)?.map_or(Err("pinched"), |rays| wheel::wheel(&rays))
            {
                Ok(bends) => pointed |= bends > 2,
                Err(kind) => fault = fault.or(Some(format!("corner {corner} is {kind}"))),
            }
        }
    }
    require(!corners.is_empty() && !in_star.contains(&false), "star: a ridge is in no star")?;
    let facets = set(table.concat());
    let mut parts = Parts::new(facets.len());
    for ridge in &table {
        parts.join(&Vec::from_iter(ridge.iter().filter_map(|f| facets.binary_search(f).ok())));
    }
    let fault = fault.or((parts.count > 1).then(|| "the facets are not connected".into()));
    require(fault.is_some() || pointed, "star: no wheel is pointed, as on a cylinder")?;
    let [c, r, f] = [corners.len(), table.len(), facets.len()];
    let statement = format!(
        "the surface bounds a convex body in R^{n}\n  standard form: {c} corners, {r} ridges, \
         {f} facets\n  assumes: the normals are those of one real surface with flat cells"
    );
    Ok((statement, fault.map_or(Verdict::Holds, Verdict::Refuted)))
}

/// Requirement 2, and the normals in Z^3.
fn in_three_dimensions(
    table: &[Indices],
    n: usize,
    ridges: Vec<(usize, Numbers)>,
    facets: Vec<(usize, Numbers)>,
) -> Result<(Normals, Normals)> {
    let read = |cells: Vec<(usize, Numbers)>| -> Result<Normals> {
        require(increases(cells.iter().map(|cell| cell.0)), "star: the cells do not increase")?;
        cells.into_iter().map(|(cell, normal)| Ok((cell, vector(normal, n)?))).collect()
    };
    let (mut ridges, mut facets) = (read(ridges)?, read(facets)?);
    require(!ridges.is_empty(), "star: it has no ridge")?;
    require(ridges.keys().all(|&r| r < table.len()), "star: no such ridge")?;
    let expected = set(ridges.keys().flat_map(|&r| &table[r]).collect());
    require(facets.keys().eq(expected), "star: the facets are not those of the ridges")?;
    let span = Span::of(ridges.values().chain(facets.values()), n);
    require(span.rank() <= 3, "star: the normals have rank above 3")?;
    for normal in ridges.values_mut().chain(facets.values_mut()) {
        require(!is_zero(normal), "star: a normal is zero")?;
        *normal = span.on_pivots(normal);
        normal.resize(3, Integer::new());
    }
    Ok((ridges, facets))
}

/// Requirement 3, and the rays if the ridges and facets form one cycle.
fn star(table: &[Indices], ridges: &Normals, facets: &Normals) -> Result<Option<Vec<Vector>>> {
    let mut sides: BTreeMap<usize, Indices> = BTreeMap::new();
    for &r in ridges.keys() {
        table[r].iter().for_each(|&f| sides.entry(f).or_default().push(r));
    }
    for (facet, f) in facets {
        let [a, b] = sides[facet][..] else { return Err("star: a facet lacks two ridges".into()) };
        let (a, b) = (&ridges[&a], &ridges[&b]);
        let along = |a: &Vector| is_zero(&cross(a, f)) && dot(a, f) > 0;
        require(!along(a) && !along(b), "star: a facet's normal lies along a ridge's")?;
        require(dot(&cross(a, b), f) == 0, "star: a facet's normal is off its plane")?;
    }
    let other = |pair: &[usize], one: usize| if pair[0] == one { pair[1] } else { pair[0] };
    let mut ridge = *ridges.keys().next().expect("a star has a ridge");
    let (mut facet, mut rays) = (table[ridge][0], Vec::new());
    while let Some(pair) = sides.remove(&facet) {
        let next = other(&pair, ridge);
        let (a, b, f) = (&ridges[&ridge], &ridges[&next], &facets[&facet]);
        let plane = cross(a, b);
        rays.push(a.clone());
        if is_zero(&plane) {
            rays.push(f.clone());
        } else if dot(&cross(a, f), &plane) <= 0 || dot(&cross(f, b), &plane) <= 0 {
            rays.push(negative(&total([a, b], 3)));
        }
        (facet, ridge) = (other(&table[next], facet), next);
    }
    Ok(sides.is_empty().then_some(rays))
}
