//! The proof that generators and inequalities describe one cone.

use super::*;

/// Two bits are kept for each slack, so this is 1 GiB. It also makes each index fit 32 bits.
const MAX_SLACKS: u128 = 1 << 32;

/// Generators or inequalities.
pub struct Cone {
    pub width: usize,
    pub rows: Vec<Vector>,
    pub linear: Vec<bool>,
}

impl Cone {
    pub fn conic_sum(&self, terms: &Terms) -> Result<Vector> {
        let sum = sum(terms, self.width, |i| self.rows.get(i))?;
        require(negatives(terms).all(|i| self.linear[i]), "terms: they are not conic")?;
        Ok(primitive(sum))
    }

    pub fn rank(&self, chosen: &[bool]) -> usize {
        let rows = self.rows.iter().zip(chosen).filter(|pair| *pair.1).map(|pair| pair.0);
        Span::of(rows, self.width).rank()
    }
}

/// Sets of indices, as the bits of an integer, for each of the two sides.
pub struct Slacks {
    /// The zero set of each row.
    pub zeros: [Vec<Integer>; 2],
    /// The rows that have a positive slack.
    positive: [Integer; 2],
}

fn members(bits: Integer) -> impl Iterator<Item = usize> {
    let ones = std::iter::successors(bits.find_one(0), move |&bit| bits.find_one(bit + 1));
    ones.map(|bit| bit as usize)
}

impl Slacks {
    /// Requirement 1 of rule `cover`.
    pub fn of(cones: &[Cone; 2]) -> Result<Self> {
        // The inner loop is over the shorter side, which stays in the cache.
        let long = usize::from(cones[0].rows.len() < cones[1].rows.len());
        let (a, b) = (&cones[long], &cones[1 - long]);
        let size = a.rows.len() as u128 * b.rows.len() as u128;
        require(size < MAX_SLACKS, "the table of slacks reaches the limit of 2^32 entries")?;
        let mut zeros = cones.each_ref().map(|cone| vec![Integer::new(); cone.rows.len()]);
        let (mut positive, mut slack) = ([Integer::new(), Integer::new()], Integer::new());
        for (i, x) in a.rows.iter().enumerate() {
            for (j, y) in b.rows.iter().enumerate() {
                if set_dot(&mut slack, x, y) == 0 {
                    zeros[long][i].set_bit(j as u32, true);
                    zeros[1 - long][j].set_bit(i as u32, true);
                } else {
                    require(slack > 0, "cover: a slack is negative")?;
                    require(!a.linear[i] && !b.linear[j], "cover: a linear row has a slack")?;
                    positive[long].set_bit(i as u32, true);
                    positive[1 - long].set_bit(j as u32, true);
                }
            }
        }
        Ok(Self { zeros, positive })
    }

    pub fn is_zero(&self, side: usize, row: usize, opposite: usize) -> bool {
        self.zeros[side][row].get_bit(opposite as u32)
    }

    /// The rows of this side that have a positive slack, and whose zero set holds that of `row`.
    pub fn above(&self, side: usize, row: usize) -> impl Iterator<Item = usize> {
        let zero_set = members(self.zeros[side][row].clone());
        members(zero_set.fold(self.positive[side].clone(), |set, i| set & &self.zeros[1 - side][i]))
    }
}

/// The linear rows and those in the balance.
fn balanced(cone: &Cone, balance: &Terms) -> Result<Vec<bool>> {
    require(is_zero(&cone.conic_sum(balance)?), "cover: a balance does not have sum zero")?;
    let mut rows = cone.linear.clone();
    balance.iter().for_each(|term| rows[term.0] = true);
    Ok(rows)
}

/// The generators are `cones[side]`.
pub fn cover(
    cert: &mut Certificate,
    cones: &[Cone; 2],
    side: usize,
    slacks: &Slacks,
) -> Result<()> {
    let Record::Cover { swap, balances, flag } = cert.next()? else {
        return Err("grammar: expected a `cover` record".into());
    };
    let side = if swap { 1 - side } else { side };
    let (v, h, r) = (&cones[side], &cones[1 - side], flag.len());
    let (v0, h0) = (balanced(v, &balances[0])?, balanced(h, &balances[1])?);
    let pointed = (0..v0.len()).all(|g| v0[g] || slacks.positive[side].get_bit(g as u32));
    require(pointed, "cover: a generator outside the balance has no positive slack")?;
    require(flag.iter().all(|&row| row < h0.len()), "cover: no such row in the flag")?;
    require(r + v.rank(&v0) + h.rank(&h0) == v.width, "cover: the flag has the wrong length")?;
    let level = |&g: &usize| flag.iter().take_while(|&&row| slacks.is_zero(side, g, row)).count();

    let (mut odd_ridges, mut followers) = (HashSet::new(), 0);
    while let Some(Record::Simplex { vertices: simplex, walls }) = take!(cert, Simplex {}) {
        require(simplex.len() == r && increases(&simplex), "cover: not r increasing generators")?;
        let outside_v0 = simplex.iter().all(|&g| v0.get(g) == Some(&false));
        require(outside_v0, "cover: a generator is missing or in the balance")?;
        let mut walled = vec![false; r];
        for wall in walls {
            require(wall < h0.len(), "cover: no such wall")?;
            let mut off = (0..r).filter(|&i| !slacks.is_zero(side, simplex[i], wall));
            let only = off.next().filter(|_| off.next().is_none());
            walled[only.ok_or("cover: a wall is not positive on exactly one generator")?] = true;
        }
        for ridge in (0..r).filter(|&i| !walled[i]).map(|i| without(&simplex, i)) {
            if !odd_ridges.remove(&ridge) {
                odd_ridges.insert(ridge);
            }
        }
        let mut levels: Indices = simplex.iter().map(level).collect();
        levels.sort();
        if levels.iter().zip(0..).all(|(&level, least)| level >= least) {
            require(levels.into_iter().eq(0..r), "cover: the levels are not exactly 0 to r - 1")?;
            followers += 1;
        }
    }
    require(odd_ridges.is_empty(), "cover: a ridge without a wall occurs an odd number of times")?;
    require(followers == 1usize, "cover: not exactly one simplex follows the flag")
}
