//! A `.in` file: `amb_space`, and then input types and computation goals in any order.

use super::constraints::{make_strict, symbolic, tabular};
use super::matrices::Matrices;
use super::tokens::Tokens;
use super::{Chart, Stack, charted, integral, spans_polytope};
use crate::claim::RowKind::{self, Generators, Inequalities};
use crate::error::{Error, Result};
use crate::exact::Vector;
use crate::exact::linear::unit;
use crate::formats::numbers::Number;
use crate::formats::rows::origin::Label;
use crate::formats::rows::paste::{Layout, NormalizTypes};
use crate::formats::rows::{File, Side, mapped};
use crate::formats::{Numbers, quoted};

/// A type of matrix: its name, its kind of rows, whether they are linear, and how many more
/// columns it has than the dimension.
const MATRICES: [(&str, RowKind, bool, isize); 14] = [
    ("cone", Generators, false, 0),
    ("integral_closure", Generators, false, 0),
    ("cone_and_lattice", Generators, false, 0),
    ("normalization", Generators, false, 0),
    ("subspace", Generators, true, 0),
    ("polytope", Generators, false, -1),
    ("vertices", Generators, false, 1),
    ("inequalities", Inequalities, false, 0),
    ("excluded_faces", Inequalities, false, 0),
    ("strict_inequalities", Inequalities, false, 0),
    ("equations", Inequalities, true, 0),
    ("inhom_inequalities", Inequalities, false, 1),
    ("inhom_excluded_faces", Inequalities, false, 1),
    ("inhom_equations", Inequalities, true, 1),
];

/// Each takes one number, and has no bearing on the cone.
const PARAMETERS: [&str; 6] = [
    "expansion_degree",
    "nr_coeff_quasipol",
    "face_codim_bound",
    "autom_codim_bound_vectors",
    "block_size_hollow_tri",
    "decimal_digits",
];

pub fn is_input(head: &str) -> bool {
    Tokens::new(head, Numbers::Exact).peek() == "amb_space"
}

pub fn read(file: &str, text: &str, numbers: Numbers) -> Result<File> {
    let mut matrices = Matrices::new(Tokens::new(text, numbers));
    let mut input = Input::default();
    input.read_items(&mut matrices).map_err(|error| error.at_line(matrices.tokens.line))?;
    let side = input.side(file, &mut matrices)?;
    Ok(File::of_side(side, matrices.tokens.reader.roundable))
}

/// Every vector gets the last coordinate of an inhomogeneous computation, and loses it again if
/// there is none.
#[derive(Default)]
struct Input {
    generators: Option<Stack>,
    constraints: Option<Stack>,
    inhomogeneous: bool,
    /// Whether an inequality or an empty matrix of them keeps the positive orthant away.
    has_inequalities: bool,
    has_polytope: bool,
    has_lattice: bool,
    grading: Option<Vector>,
    dehomogenization: Option<Vector>,
}

impl Input {
    fn read_items(&mut self, matrices: &mut Matrices) -> Result<()> {
        matrices.read_space()?;
        while !matrices.tokens.peek().is_empty() {
            match matrices.tokens.next("an input type")? {
                name @ ("constraints" | "hom_constraints") => {
                    self.read_constraints(name, matrices)?
                }
                name @ ("signs" | "strict_signs") => {
                    let signs = matrices.vector()?;
                    self.add_signs(
                        Label::Matrix(format!("`{name}`")),
                        &signs,
                        name != "signs",
                        matrices,
                    )?;
                }
                "nonnegative" => self.add_orthant(Label::Implied("`nonnegative`"), matrices)?,
                "grading" => self.grading = Some(integral(&matrices.vector()?)),
                "total_degree" => self.grading = Some(vec![1.into(); matrices.dimension()?]),
                "dehomogenization" => self.dehomogenization = Some(integral(&matrices.vector()?)),
                "polynomial" => drop(matrices.tokens.statement()?),
                "no_pos_orth_def" => self.has_inequalities = true,
                "convert_equations" => {}
                name if PARAMETERS.contains(&name) => drop(matrices.tokens.number()?),
                // Computation goals and algorithms are written like `SupportHyperplanes`.
                name if name.starts_with(|c: char| c.is_ascii_uppercase())
                    && !name.contains('_') => {}
                name => self.read_matrix(name, matrices)?,
            }
        }
        Ok(())
    }

    fn stack(&mut self, kind: RowKind, label: Label, dimension: usize) -> &mut Stack {
        let stack = if kind == Generators { &mut self.generators } else { &mut self.constraints };
        let stack = stack.get_or_insert_with(|| Stack::new(kind, dimension + 1));
        stack.open(label);
        stack
    }

    fn read_matrix(&mut self, name: &str, matrices: &mut Matrices) -> Result<()> {
        let &(_, kind, linear, extra) =
            MATRICES.iter().find(|(known, ..)| *known == name).ok_or_else(|| unsupported(name))?;
        let rows = matrices.matrix(extra)?;
        let is_strict = name == "strict_inequalities";
        self.inhomogeneous |= extra == 1 || is_strict;
        self.has_polytope |= extra == -1;
        let counts = !(rows.is_empty() && name.ends_with("excluded_faces"));
        self.has_inequalities |= kind == Inequalities && !linear && counts;
        self.has_lattice |=
            !rows.is_empty() && matches!(name, "cone_and_lattice" | "normalization");
        let dimension = matrices.dimension()?;
        let stack = self.stack(kind, Label::Matrix(format!("`{name}`")), dimension);
        for (mut row, line) in rows {
            row.extend((extra == -1).then_some(Number::ONE));
            row.resize(dimension + 1, Number::ZERO);
            if is_strict {
                make_strict(&mut row).map_err(|error| error.at_line(line))?;
            }
            if name == "vertices" && row[dimension].sign().is_le() {
                let cause = "the last number of a vertex is its denominator, and must be positive";
                return Err(Error::input(cause).at_line(line));
            }
            stack.push(&row, linear, Some(line))?;
        }
        Ok(())
    }

    fn read_constraints(&mut self, name: &str, matrices: &mut Matrices) -> Result<()> {
        let (dimension, is_homogeneous) = (matrices.dimension()?, name == "hom_constraints");
        let count = matrices.tokens.count("constraints")?;
        let read = if matrices.tokens.take("symbolic") { symbolic } else { tabular };
        let (mut inhomogeneous, mut has_inequalities) = (false, false);
        let stack = self.stack(Inequalities, Label::Matrix(format!("`{name}`")), dimension);
        for _ in 0..count {
            let mut constraint = read(matrices, dimension - usize::from(is_homogeneous))?;
            if is_homogeneous && constraint.is_strict {
                return Err(Error::input("`hom_constraints` cannot be strict"));
            }
            constraint.row.resize(dimension + 1, Number::ZERO);
            inhomogeneous |= constraint.is_strict || !constraint.row[dimension].is_zero();
            has_inequalities |= !constraint.is_equation;
            stack.push(&constraint.row, constraint.is_equation, Some(constraint.line))?;
        }
        self.inhomogeneous |= inhomogeneous;
        self.has_inequalities |= has_inequalities;
        Ok(())
    }

    fn add_signs(
        &mut self,
        label: Label,
        signs: &[Number],
        strict: bool,
        matrices: &mut Matrices,
    ) -> Result<()> {
        let dimension = signs.len();
        self.inhomogeneous |= strict;
        self.has_inequalities |= signs.iter().any(|sign| !sign.is_zero());
        let stack = self.stack(Inequalities, label, dimension);
        for (axis, sign) in signs.iter().enumerate().filter(|(_, sign)| !sign.is_zero()) {
            if *sign != Number::ONE && *sign != -Number::ONE {
                return Err(Error::input("a sign is -1, 0 or 1"));
            }
            let mut row = matrices.zeros(dimension + 1)?;
            (row[axis], row[dimension]) = (sign.clone(), Number::from(-i64::from(strict)));
            stack.push(&row, false, None)?;
        }
        Ok(())
    }

    fn add_orthant(&mut self, label: Label, matrices: &mut Matrices) -> Result<()> {
        self.add_signs(label, &vec![Number::ONE; matrices.dimension()?], false, matrices)
    }

    fn side(mut self, file: &str, matrices: &mut Matrices) -> Result<Side> {
        let dimension = matrices.dimension()?;
        if self.has_lattice && self.inhomogeneous {
            let cause = "`cone_and_lattice` is not supported beside inhomogeneous types, where its \
                lattice cuts the polyhedron";
            return Err(Error::input(cause));
        }
        // To Normaliz, empty matrices of generators are none at all.
        self.generators.take_if(|generators| generators.linear.is_empty());
        if self.generators.is_none() && !self.has_inequalities {
            self.add_orthant(
                Label::Implied("the positive orthant that Normaliz assumes"),
                matrices,
            )?;
        }
        let types = match (self.inhomogeneous, self.has_polytope, &self.dehomogenization) {
            (true, true, _) | (true, _, Some(_)) | (_, true, Some(_)) => {
                let cause =
                    "`polytope`, `dehomogenization` and inhomogeneous types exclude each other";
                return Err(Error::input(cause));
            }
            (true, ..) => NormalizTypes::Inhomogeneous,
            (_, true, _) => NormalizTypes::Polytope,
            _ => NormalizTypes::Homogeneous,
        };
        let mut stack = only_stack(self.generators, self.constraints)?;
        let has_vertices = stack.sections.iter().any(|section| {
            section.count > 0
                && matches!(&section.label, Label::Matrix(name) if name == "`vertices`")
        });
        if self.inhomogeneous && stack.kind == Generators && !has_vertices {
            stack.open(Label::Implied("the origin, where the rays start"));
            stack.push(&matrices.unit(dimension + 1, dimension)?, false, None)?;
        }
        let mut side = stack.finish(file, Layout::NormalizIn { chart: Chart::Cone, types });
        if self.inhomogeneous {
            return charted(side, &Chart::Column(dimension));
        }
        side.rows.vectors =
            mapped(&side.rows.vectors, dimension, |vector| vector[..dimension].to_vec());
        let chart = match self.dehomogenization {
            Some(form) => Chart::of_dehomogenization(form)?,
            None if is_graded(&side, self.has_polytope, self.grading) => Chart::Graded,
            None => Chart::Cone,
        };
        charted(side, &chart)
    }
}

fn only_stack(generators: Option<Stack>, constraints: Option<Stack>) -> Result<Stack> {
    match (generators, constraints) {
        (Some(_), Some(constraints)) if !constraints.linear.is_empty() => Err(Error::input(
            "generators together with constraints, which Normaliz intersects, are not supported; \
             `hullcert hull` can check the .out alone",
        )),
        (generators, constraints) => Ok(generators.or(constraints).expect("the orthant was added")),
    }
}

/// Whether Normaliz will print the last coordinate as the grading, so that both files read alike.
fn is_graded(side: &Side, has_polytope: bool, grading: Option<Vector>) -> bool {
    let (rows, width) = (&side.rows, side.rows.vectors.width());
    let is_last = grading.as_ref().map(|grading| *grading == unit(width, width - 1));
    match rows.kind {
        Inequalities => is_last == Some(true),
        Generators => {
            let is_level = || has_polytope || rows.vectors.rows().all(|row| row[width - 1] == 1);
            spans_polytope(rows) && is_last.unwrap_or_else(is_level)
        }
    }
}

fn unsupported(name: &str) -> Error {
    let starts_like = |test: fn(char) -> bool| name.starts_with(test);
    Error::input(if name == "number_field" {
        "`number_field` is not supported: the coordinates must be rational".to_owned()
    } else if name.starts_with("/*") {
        "this comment is never closed".to_owned()
    } else if starts_like(|c| c.is_ascii_alphabetic()) {
        format!("the input type {} is not supported", quoted(name))
    } else {
        format!("expected an input type, but found {}: is a count too small?", quoted(name))
    })
}
