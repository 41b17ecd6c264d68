namespace Steepness.Scripting.Tests;

public class ToolTests
{
    [Fact]
    public void Point_has_the_keys_that_other_programs_read()
    {
        var json = Terminal.Json("point", "striped-marlin");
        Assert.Equal(0.981954, (double)json["steepness"], 5e-7);
        Assert.Equal(217.662, (double)json["replacement"], 5e-4);
    }
}
