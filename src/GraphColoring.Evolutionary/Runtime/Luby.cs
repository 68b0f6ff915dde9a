namespace GraphColoring.Evolutionary;

/// <summary>
/// Luby, Sinclair and Zuckerman's lengths of restarts: 1, 1, 2, 1, 1, 2, 4 and so on. Each length gets the same share
/// of the time, which is best when nothing is known of the time needed.
/// </summary>
internal static class Luby
{
    /// <summary>The length at an index from 0.</summary>
    public static long At(int index)
    {
        // Place 2^k - 1 holds 2^(k-1), and after it the sequence begins again.
        int place = index + 1;
        while (!int.IsPow2(place + 1))
        {
            place -= (1 << int.Log2(place)) - 1;
        }

        return (place + 1) / 2;
    }
}
