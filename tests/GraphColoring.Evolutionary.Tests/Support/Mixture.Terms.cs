namespace GraphColoring.Evolutionary.Tests;

internal sealed partial class Mixture
{
    private void AddTerm(double? cost)
    {
        var by = Pick(By.Color, _hasPalette ? By.Block : By.Color, _rooms is [] ? By.Color : By.Room);
        var (term, count) = _random.Next(4) switch
        {
            0 => OfNodes(by, cost),
            1 => OfPairs(by),
            2 => OfSets(by, cost),
            _ => OfAll(cost),
        };
        _terms.Add((term with { Cost = cost }, count));
    }

    private (Term, Func<Placement<int>[], double>) OfNodes(By by, double? cost)
    {
        int node = Pick(Nodes);
        var values = Some(Values(by));
        bool byNumber = by == By.Color;
        switch (_random.Next(5))
        {
            case 0:
                return (byNumber ? Term.Allowed(node, Numbers(values)) : Term.Allowed(node, Names(values), by),
                    answer => Of(answer, node).Count(placed => !values.Contains(Value(by, placed))));
            case 1 when values.Length == 1:
                return (byNumber ? Term.Forbidden(node, Numbers(values)) : Term.Forbidden(node, Names(values), by),
                    answer => Of(answer, node).Count(placed => Value(by, placed) == values[0]));
            case 1:
                var rows = Array.ConvertAll(
                    values, value => (Node: Pick(Nodes), Value: value, Amount: cost is null ? 1 : Pick(-3, 1, 2.5)));
                var preferences = byNumber
                    ? Term.Preferences(rows.Select(row => (row.Node, row.Value.Number, row.Amount)))
                    : Term.Preferences(rows.Select(row => (row.Node, row.Value.Name!, row.Amount)), by);
                return (preferences, answer => rows.Sum(
                    row => row.Amount * Of(answer, row.Node).Count(placed => Value(by, placed) == row.Value)));
            case 2:
                return (Term.Avoid(values[0], by), answer => answer.Count(placed => Value(by, placed) == values[0]));
            case 3 when cost is not null:
                int[] nodes = Some(Nodes);
                _droppable.UnionWith(nodes);
                return (Term.Drops(nodes), answer => nodes.Where(each => !Of(answer, each).Any()).Sum(
                    each => _weights[each]));
            default:
                Placement<int>[] from =
                    [.. Some(Values(By.Color), 0.2).Take(2).Select(color => new Placement<int>(node, color.Number))];
                return (Term.Moves(from), answer => from.Count(
                    old => Of(answer, node).All(placed => placed.Color != old.Color)));
        }
    }

    private (Term, Func<Placement<int>[], double>) OfPairs(By by)
    {
        (int First, int Second)[] pairs =
            [.. Enumerable.Range(0, _random.Next(1, 2 + (Nodes.Length / 3))).Select(_ => (Pick(Nodes), Pick(Nodes)))];
        var apart = Array.FindAll(pairs, pair => pair.First != pair.Second);
        int min = _random.Next(3);
        int? max = Chance(0.5) ? min + _random.Next(2) : null;
        return _random.Next(_hasPalette ? 5 : 4) switch
        {
            0 => (Term.Same(pairs, by), Sum(pairs, (a, b) => Value(by, a) == Value(by, b) ? 0 : 1)),
            1 => (Term.Different(pairs, by), Sum(pairs, (a, b) => Value(by, a) == Value(by, b) ? 1 : 0)),
            2 => (Term.Before(apart, min, max), Sum(apart, (a, b) => Math.Sign(Outside(b.Color - a.Color, min, max)))),
            3 => (Term.Distance(pairs, min, max), Sum(
                pairs, (a, b) => Math.Sign(Outside(Math.Abs(b.Color - a.Color), min, max)))),
            _ => (Term.Pair(apart, Odd), Sum(apart, (a, b) => Odd(a.Color, b.Color))),
        };

        static double Odd(int first, int second) => ((2 * first) + second) % 3 * 0.75;

        static Func<Placement<int>[], double> Sum(
            (int First, int Second)[] pairs, Func<Placement<int>, Placement<int>, double> amountOf) =>
            answer => pairs.Sum(pair => Of(answer, pair.First).Sum(
                one => Of(answer, pair.Second).Where(other => pair.First != pair.Second || one.Color < other.Color)
                    .Sum(other => amountOf(one, other))));
    }

    private (Term, Func<Placement<int>[], double>) OfSets(By by, double? cost)
    {
        int[][] sets = [.. Enumerable.Range(0, _random.Next(1, 3 + (Nodes.Length / 4))).Select(
            _ => Some(Nodes, Math.Min(0.7, 4.0 / Nodes.Length)))];
        int min = Pick(0, 0, 1, 2);
        int? max = Chance(0.7) ? Math.Max(min, _random.Next(1, 3)) : null;
        switch (_random.Next(_hasPalette ? 8 : 3))
        {
            case 0:
                return (Term.Distinct(sets, min, max, by), Sum(
                    set => Outside(set.DistinctBy(placed => Value(by, placed)).Count(), min, max)));
            case 1 or 2:
                var (isWeighted, skipsEmpty) = (Chance(0.3), Chance(0.4) || !_hasPalette);
                Label[][]? windows = Chance(0.4) && _hasPalette ? [Some(Values(by)), Some(Values(by))] : null;
                var count = Term.Count(sets, min, max, by, isWeighted, skipsEmpty);
                count = windows is null ? count
                    : by == By.Color ? count.Within(windows.Select(Numbers))
                    : count.Within(windows.Select(Names));
                return (count, Sum(set =>
                    (windows?.Select(window => set.Where(placed => window.Contains(Value(by, placed))))
                        ?? (skipsEmpty ? set.GroupBy(placed => Value(by, placed)) : Values(by).Select(
                            value => set.Where(placed => Value(by, placed) == value))))
                    .Where(inside => inside.Any() || !skipsEmpty)
                    .Sum(inside => Outside(isWeighted ? Weight(inside) : inside.Count(), min, max))));
            case 3:
                return (Term.InARow(1, sets), Patterns(
                    pattern => pattern.Split('0').Sum(run => Math.Max(0, run.Length - 1))));
            case 4:
                return (Term.Isolated(sets), Patterns(pattern => pattern.Split('0').Count(run => run == "1")));
            case 5:
                return (Term.Gaps(sets), Patterns(pattern => pattern.Trim('0').Count('0')));
            case 6:
                var amounts = (_numbers.Length == 2 ? new[] { "00", "10" } : ["000", "101", "010"])
                    .ToDictionary(pattern => pattern, _ => Pick(1, 2.5));
                return (Term.Pattern(sets, amounts), Patterns(amounts.GetValueOrDefault));
            default:
                double least = cost is null ? 0 : -2;
                double Own(IEnumerable<Placement<int>> set) =>
                    least + (set.Sum(placed => placed.Node + placed.Color + (placed.Room?[^1] ?? 0)) % 3);
                return (Term.Own(sets, Own, Chance(0.5) ? least : null), Sum(Own));
        }

        Func<Placement<int>[], double> Sum(Func<Placement<int>[], double> amountOf) =>
            answer => sets.Sum(set => amountOf([.. Of(answer, set)]));

        Func<Placement<int>[], double> Patterns(Func<string, double> amountOf) => Sum(set => _numbers.Chunk(3)
            .Sum(block => amountOf(
                string.Concat(block.Select(color => set.Any(placed => placed.Color == color) ? '1' : '0')))));
    }

    private (Term, Func<Placement<int>[], double>) OfAll(double? cost)
    {
        switch (_random.Next(10))
        {
            case 0 when !States("clashes"):
                return (Term.Clashes(), answer => EdgeSum(
                    answer, (a, b, weight) => a != b ? 0 : cost is null ? 1 : weight));
            case 1:
                return (Term.Separations(), answer => EdgeSum(
                    answer, (a, b, weight) => Math.Abs(a - b) < weight ? 1 : 0));
            case 2 when _hasPalette:
                return (Term.Spread(3, 1), answer => EdgeSum(
                    answer, (a, b, weight) => weight * (Math.Abs(a - b) switch { 1 => 3, 2 => 1, _ => 0 })));
            case 3 when _hasPalette:
                var (one, other) = (Pick(_numbers), Pick(_numbers));
                return (Term.PairCosts([(one, other, 2)]), answer => EdgeSum(
                    answer, (a, b, weight) => (a, b) == (one, other) || (b, a) == (one, other) ? 2 * weight : 0));
            case 4 when _hasPalette && cost is not null:
                return (Term.UnevenLoad(), answer => _numbers.Sum(color =>
                    Math.Pow(
                        Weight(answer.Where(placed => placed.Color == color)) - (Weight(answer) / _numbers.Length),
                        2)));
            case 5:
                return (Term.Equitable(), answer => answer.CountBy(placed => placed.Color).Select(pair =>
                    pair.Value).DefaultIfEmpty().ToArray() is var sizes
                    ? Math.Max(0, sizes.Max() - sizes.Min() - 1)
                    : 0);
            case 6 when _rooms is not []:
                int[] nodes = Some(Nodes);
                return (Term.Alone(nodes), answer => Of(answer, nodes).Count(
                    placed => answer.Count(each => (each.Color, each.Room) == (placed.Color, placed.Room)) > 1));
            case 7 when _rooms is not []:
                var tags = Some(Nodes).ToDictionary(node => node, _ => Pick("long", "short", "oral"));
                return (Term.Mixed(tags), answer => Of(answer, [.. tags.Keys]).GroupBy(
                    placed => (placed.Color, placed.Room))
                    .Sum(cell => cell.DistinctBy(placed => tags[placed.Node]).Count() - 1));
            case 8 when !States("seats"):
                return (Term.Seats(), Seats);
            default:
                double min = Pick(0, 2);
                double max = Nodes.Length + 1;
                return (Term.Load(min, max), answer => answer.GroupBy(placed => placed.Color).Sum(
                    members => Outside(Weight(members), min, max)));
        }
    }

    private static int[] Numbers(Label[] values) => Array.ConvertAll(values, value => value.Number);

    private static string[] Names(Label[] values) => Array.ConvertAll(values, value => value.Name!);

    private Label[] Values(By by) => by switch
    {
        By.Color => [.. _numbers.Take(_hasPalette ? _numbers.Length : 4)],
        By.Block => [.. _blocks.Distinct()],
        _ => [.. _rooms.Select(room => room.Name)],
    };

    private Label Value(By by, Placement<int> placed) => by switch
    {
        By.Color => placed.Color,
        By.Block => _blocks[Array.IndexOf(_numbers, placed.Color)],
        _ => placed.Room!,
    };
}
