"""Reverse-mode derivatives of the shared equations, derived while the kernel compiles.

An equation is run once on stand-ins for tensors, which emit LLVM instructions and note how to undo each. So no
derivative is written by hand, and at a kink the choice is torch's, except that a tie goes to one side whole.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from floodcast.hydraulics.numba_engine.lanes import _FUSE, WIDTH, _as_lanes, _lanes, _per_power_7_3

Rule = Callable[["_Traced"], "_Traced"]  # from the gradient for a result to that for one operand


class _Tape:
    def __init__(self, builder: Any, kind: Any) -> None:
        self.builder, self.kind = builder, kind
        self.entries: list[tuple[_Traced, _Traced, Rule]] = []

    def lift(self, value: Any) -> _Traced:
        if isinstance(value, _Traced):
            return value
        on_lanes = isinstance(self.kind, ir.VectorType)
        return _Traced(self, self.kind([float(value)] * WIDTH if on_lanes else float(value)))

    def note(self, value: Any, *operands: tuple[_Traced, Rule]) -> _Traced:
        result = _Traced(self, value)
        self.entries += [(result, operand, rule) for operand, rule in operands]
        return result

    def call(self, name: str, *values: Any) -> Any:
        suffix = f"v{WIDTH}f32" if isinstance(self.kind, ir.VectorType) else "f64"
        kind = ir.FunctionType(self.kind, [self.kind] * len(values))
        function = cgutils.get_or_insert_function(self.builder.module, kind, f"llvm.{name}.{suffix}")
        return self.builder.call(function, values)

    def rewind(self, result: _Traced, gradient: _Traced) -> dict[_Traced, _Traced]:
        found = {result: gradient}
        for made, operand, rule in self.entries[::-1]:
            if made in found:
                part = rule(found[made])
                found[operand] = found[operand] + part if operand in found else part
        return found


class _Traced:
    """The part of a tensor's interface that `equations.ops` uses. LLVM drops whatever the caller does not read."""

    def __init__(self, tape: _Tape, value: Any) -> None:
        self.tape, self.value = tape, value

    def _arithmetic(self, name: str, other: _Traced, own_rule: Rule, other_rule: Rule) -> _Traced:
        value = getattr(self.tape.builder, name)(self.value, other.value, flags=_FUSE)
        return self.tape.note(value, (self, own_rule), (other, other_rule))

    def _compare(self, symbol: str, other: Any) -> _Mask:
        return _Mask(self.tape, self.tape.builder.fcmp_ordered(symbol, self.value, self.tape.lift(other).value))

    def __add__(self, other: Any) -> _Traced:
        return self._arithmetic("fadd", self.tape.lift(other), lambda by: by, lambda by: by)

    def __sub__(self, other: Any) -> _Traced:
        return self._arithmetic("fsub", self.tape.lift(other), lambda by: by, lambda by: -by)

    def __mul__(self, other: Any) -> _Traced:
        if isinstance(other, _Mask):
            return self.where(other, 0.0)
        other = self.tape.lift(other)
        return self._arithmetic("fmul", other, lambda by: by * other, lambda by: by * self)

    def __truediv__(self, other: Any) -> _Traced:
        other = self.tape.lift(other)
        ratio: _Traced = self._arithmetic("fdiv", other, lambda by: by / other, lambda by: -(by / other) * ratio)
        return ratio

    __radd__, __rmul__ = __add__, __mul__

    def __rsub__(self, other: float) -> _Traced:
        return self.tape.lift(other) - self

    def __rtruediv__(self, other: float) -> _Traced:
        return self.tape.lift(other) / self

    def __neg__(self) -> _Traced:
        return self.tape.note(self.tape.builder.fneg(self.value), (self, lambda by: -by))

    def __abs__(self) -> _Traced:
        size = self.tape.call("fabs", self.value)
        return self.tape.note(size, (self, lambda by: by.where(self > 0, -by * (self < 0))))

    def __pow__(self, exponent: float) -> _Traced:
        if exponent == -7 / 3:
            value = _per_power_7_3(self.tape.builder, self.value)
        else:
            value = self.tape.call("pow", self.value, self.tape.lift(exponent).value)
        power: _Traced = self.tape.note(value, (self, lambda by: by * power * (self.tape.lift(exponent) / self)))
        return power

    def __gt__(self, other: Any) -> _Mask:
        return self._compare(">", other)

    def __lt__(self, other: Any) -> _Mask:
        return self._compare("<", other)

    def __le__(self, other: Any) -> _Mask:
        return self._compare("<=", other)

    def sqrt(self) -> _Traced:
        root: _Traced = self.tape.note(self.tape.call("sqrt", self.value), (self, lambda by: by / (root + root)))
        return root

    def where(self, condition: _Mask, otherwise: Any) -> _Traced:
        other, zero = self.tape.lift(otherwise), self.tape.lift(0)
        value = self.tape.builder.select(condition.value, self.value, other.value)
        return self.tape.note(value, (self, lambda by: by * condition), (other, lambda by: zero.where(condition, by)))

    def maximum(self, other: Any) -> _Traced:
        return self.tape.lift(other).where(self < other, self)

    def minimum(self, other: Any) -> _Traced:
        return self.tape.lift(other).where(self > other, self)

    def clamp(self, min: float | None = None, max: float | None = None) -> _Traced:
        return self.minimum(max) if min is None else self.maximum(min)


class _Mask(_Traced):
    """The outcome of a comparison."""

    def __invert__(self) -> _Mask:
        return _Mask(self.tape, self.tape.builder.not_(self.value))

    def __and__(self, other: _Mask) -> _Mask:
        return _Mask(self.tape, self.tape.builder.and_(self.value, other.value))

    def __or__(self, other: _Mask) -> _Mask:
        return _Mask(self.tape, self.tape.builder.or_(self.value, other.value))


def pullback(equation: Callable[..., Any]) -> Any:
    """A compiled `(gradient for the result, (arguments...)) -> gradients for the arguments`, on lanes or numbers."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        result_kind = signature.return_type.dtype
        tape = _Tape(builder, context.get_value_type(result_kind))

        def traced(value: Any, kind: Any) -> _Traced:
            if result_kind == _lanes:
                return _Traced(tape, _as_lanes(context, builder, value, kind))
            return _Traced(tape, context.cast(builder, value, kind, types.float64))

        arguments = list(map(traced, cgutils.unpack_tuple(builder, values[1]), signature.args[1]))
        found = tape.rewind(equation(*arguments), traced(values[0], signature.args[0]))
        gradients = [found.get(argument, tape.lift(0)).value for argument in arguments]
        return context.make_tuple(builder, signature.return_type, gradients)

    def infer(typing: Any, gradient: Any, arguments: Any) -> Any:
        kind = _lanes if gradient == _lanes else types.float64
        return types.UniTuple(kind, len(arguments))(gradient, arguments), emit

    return intrinsic(infer)
