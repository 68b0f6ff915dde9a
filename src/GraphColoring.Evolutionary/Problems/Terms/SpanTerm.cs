namespace GraphColoring.Evolutionary;

/// <summary>A cap on the span, where a run does not seek to lower the span.</summary>
internal sealed class SpanTerm(int most) : NumberedTerm("max-span", cost: null)
{
    public override bool StaysBroken => true;

    public override Reads Reads => Reads.Colors;

    public override void Count(Placements answer, Tally tally)
    {
        if (answer.Span > most)
        {
            long end = answer.End;
            var highest = answer.Ground.Extents is null
                ? answer.MembersOf((int)(end - 1))
                : Enumerable.Range(0, answer.Colors.Length).Where(slot => answer.EndOf(slot) == end);
            tally.Add(answer.Span - most, [.. answer.MembersOf(answer.Classes.Keys.Min()), .. highest]);
        }
    }

    public override string Describe(Placements answer, int[] nodes) =>
        $"It has a span of {answer.Span}, but may have {most}.";

    // The search is shown how many slots lie outside the fullest window, as the span alone would give it no slope.
    public override void Compile(ShapeBuilder shapes) => shapes.Add(new ClassFunction(
        (colors, sizes, _) =>
        {
            var (all, inWindow, fullest) = (0, 0, 0);
            for (int high = 0, low = 0; high < colors.Length; high++)
            {
                (all, inWindow) = (all + sizes[high], inWindow + sizes[high]);
                for (; low <= high && colors[high] - colors[low] >= most; low++)
                {
                    inWindow -= sizes[low];
                }

                fullest = Math.Max(fullest, inWindow);
            }

            return all - fullest;
        },
        Rate)
    {
        Reach = most,
    });
}
