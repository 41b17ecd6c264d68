namespace Steepness.Scripting.Tests;

public class FramesOfObjectsTests
{
    [Fact]
    public void Rows_that_are_held_as_objects_keep_their_columns()
    {
        List<object> rows = [new { cv = 0.1, name = "a" }, new { cv = 0.2, name = "b" }];
        Assert.Equal([0.1, 0.2], Frames.Of(rows).GetColumn<double>("cv").Values);

        rows.Add(new { cv = 0.3 });
        Expect.Refusal(() => Frames.Of(rows), "same columns");
    }
}
