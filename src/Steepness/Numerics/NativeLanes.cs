using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Steepness;

/// <summary>The runtime's own vector: four lanes with AVX2, two with SSE2 or on Arm.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct NativeLanes(Vector<double> lanes) : ILanes<NativeLanes>
{
    private readonly Vector<double> lanes = lanes;

    public static int Count => Vector<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator NativeLanes(double value) => new(Vector.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator +(NativeLanes left, NativeLanes right) => new(left.lanes + right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator -(NativeLanes left, NativeLanes right) => new(left.lanes - right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator *(NativeLanes left, NativeLanes right) => new(left.lanes * right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator /(NativeLanes left, NativeLanes right) => new(left.lanes / right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator &(NativeLanes left, NativeLanes right) => new(left.lanes & right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator |(NativeLanes left, NativeLanes right) => new(left.lanes | right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator ^(NativeLanes left, NativeLanes right) => new(left.lanes ^ right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator -(NativeLanes value) => new(-value.lanes);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator <(NativeLanes left, NativeLanes right) => new(Vector.LessThan<double>(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator >(NativeLanes left, NativeLanes right) => right < left;

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator <<(NativeLanes bits, int count) => new(bits.lanes << count);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes operator >>>(NativeLanes bits, int count) => new(bits.lanes >>> count);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes FromBits(ulong bits) => new(Vector.Create(bits).As<ulong, double>());

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes AddBits(NativeLanes left, NativeLanes right) =>
        new((left.lanes.As<double, ulong>() + right.lanes.As<double, ulong>()).As<ulong, double>());

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes MultiplyBits(NativeLanes bits, ulong factor) =>
        new((bits.lanes.As<double, ulong>() * factor).As<ulong, double>());

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes Select(NativeLanes mask, NativeLanes whenSet, NativeLanes whenClear) =>
        new(Vector.ConditionalSelect(mask.lanes, whenSet.lanes, whenClear.lanes));

    [MethodImpl(AggressiveInlining)]
    public static bool Any(NativeLanes mask) => mask.lanes.As<double, ulong>() != Vector<ulong>.Zero;

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes MultiplyAdd(NativeLanes left, NativeLanes right, NativeLanes addend) =>
        new(Vector.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes Min(NativeLanes left, NativeLanes right) => new(Vector.MinNative(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes Max(NativeLanes left, NativeLanes right) => new(Vector.MaxNative(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes Sqrt(NativeLanes value) => new(Vector.SquareRoot(value.lanes));

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes Exp(NativeLanes value) => LaneMath.Exp(value);

    [MethodImpl(AggressiveInlining)]
    public static NativeLanes Log(NativeLanes value) => LaneMath.Log(value);
}
