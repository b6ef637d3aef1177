//! Powers, conjugates and products of written permutations.

use std::rc::Rc;

use itertools::Itertools;

use super::form::Form;
use super::written::{Standing, Written};
use crate::Permutation;
use crate::notation::darts::DartNames;
use crate::notation::limits::EXPRESSION_DARTS;
use crate::notation::report::{Choice, Flaw, ReadingKey};
use crate::notation::syntax::Label;
use crate::notation::syntax::label::all_distinct;

/// Which factor of a product is applied first.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Order {
    /// The language or the sign leaves no doubt.
    Plain(Choice),
    /// This one, unless the other is asked for.
    Usually(Choice),
}

pub(super) struct Arithmetic {
    key: ReadingKey,
    /// The darts that have been handled so far.
    work: usize,
}

impl Arithmetic {
    pub(super) fn new(key: ReadingKey) -> Self {
        Self { key, work: 0 }
    }

    pub(super) fn spend(&mut self, darts: usize) -> Result<(), Flaw> {
        self.work = self.work.saturating_add(darts);
        Ok(EXPRESSION_DARTS.check(self.work)?)
    }

    pub(super) fn is_spent(&self) -> bool {
        self.work > EXPRESSION_DARTS.max
    }

    pub(super) fn is_asked(&self, choice: Choice) -> bool {
        self.key.choices.contains(&choice)
    }

    /// The order that a key asks for, if it does.
    pub(super) fn asked_order(&self) -> Option<Choice> {
        let both = [Choice::LEFT_FIRST, Choice::RIGHT_FIRST];
        both.into_iter().find(|&it| self.is_asked(it))
    }

    pub(super) fn power(&mut self, base: Written, exponent: i64) -> Written {
        self.apply(vec![base], Order::Plain(Choice::LEFT_FIRST), |base, _| {
            let mut images = vec![0; base[0].darts()];
            for cycle in base[0].cycles() {
                let shift = exponent.rem_euclid(cycle.len() as i64) as usize;
                for (place, &dart) in cycle.iter().enumerate() {
                    images[dart] = cycle[(place + shift) % cycle.len()];
                }
            }
            Permutation::from_valid_images(images)
        })
    }

    /// a^g = g⁻¹ a g.
    pub(super) fn conjugate(&mut self, base: Written, by: Written, order: Order) -> Written {
        self.apply(vec![base, by], order, |it, is_left_first| {
            multiplied(
                &[it[1].inverse(), it[0].clone(), it[1].clone()],
                is_left_first,
            )
        })
    }

    /// a⁻¹ b⁻¹ a b, as in GAP.
    pub(super) fn commutator(&mut self, two: Vec<Written>) -> Written {
        self.apply(two, Order::Plain(Choice::LEFT_FIRST), |it, _| {
            let a = it[0].clone();
            let b = it[1].clone();
            multiplied(&[a.inverse(), b.inverse(), a, b], true)
        })
    }

    pub(super) fn product(&mut self, mut factors: Vec<Written>, order: Order) -> Written {
        let is_cycles = |it: &Written| it.operands.is_empty() && it.form.has_cycles();
        let is_disjoint = factors.len() == 1
            || factors.iter().all(is_cycles)
                && all_distinct(factors.iter().flat_map(|it| it.form.labels()));
        if !is_disjoint {
            return self.apply(factors, order, multiplied);
        }
        let mut product = factors.remove(0);
        factors.into_iter().for_each(|it| product.append(it));
        product
    }

    /// The result of an operation, which is told whether the left factor of a product goes first.
    fn apply(
        &mut self,
        mut operands: Vec<Written>,
        order: Order,
        operation: impl Fn(&[Permutation], bool) -> Permutation,
    ) -> Written {
        let mut result = operands.remove(0);
        let mut forms = vec![result.form.clone()];
        forms.extend(operands.into_iter().map(|it| result.absorb(it)));
        let form = self.permutations(&forms).map(|(darts, operands)| {
            let value = |choice| operation(&operands, choice == Choice::LEFT_FIRST);
            let taken = match order {
                Order::Plain(choice) => choice,
                Order::Usually(usual) => {
                    let other = if usual == Choice::LEFT_FIRST {
                        Choice::RIGHT_FIRST
                    } else {
                        Choice::LEFT_FIRST
                    };
                    if value(usual) != value(other) {
                        result.questions.push([usual, other]);
                    }
                    self.asked_order().unwrap_or(usual)
                }
            };
            let label = |dart: usize| Label {
                name: darts.names[dart].clone(),
                span: result.span,
            };
            let cycles = value(taken).cycles().into_iter().take(darts.names.len());
            Form::Cycles(
                cycles
                    .map(|it| it.into_iter().map(label).collect())
                    .collect(),
            )
        });
        Written {
            name: None,
            form: Rc::new(form.unwrap_or_else(|flaw| {
                let span = flaw.span.or(Some(result.span));
                Form::Flawed(Flaw { span, ..flaw })
            })),
            standing: Standing::Sure,
            is_worked_out: true,
            ..result
        }
    }

    fn permutations(&mut self, forms: &[Rc<Form>]) -> Result<(DartNames, Vec<Permutation>), Flaw> {
        self.spend(0)?;
        if forms.iter().any(|form| **form == Form::Omitted) {
            return Err(Flaw::new("None has no value to work with. Write it out."));
        }
        let moves: Vec<_> = forms.iter().map(|form| form.moves()).try_collect()?;
        let darts = DartNames::of(&moves)?;
        self.spend(darts.names.len().saturating_mul(forms.len()))?;
        let permutations = moves
            .iter()
            .filter_map(|it| darts.permutation(it))
            .collect();
        Ok((darts, permutations))
    }
}

fn multiplied(factors: &[Permutation], is_left_first: bool) -> Permutation {
    let times = |product: Permutation, next: &Permutation| match is_left_first {
        true => next.after(&product),
        false => product.after(next),
    };
    factors[1..].iter().fold(factors[0].clone(), times)
}
