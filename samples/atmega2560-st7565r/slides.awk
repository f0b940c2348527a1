# Stands in for 70 pictures of your own: writes slide0.pbm to slide69.pbm, of rings that wander.
BEGIN {
    for (slide = 0; slide < 70; slide++) {
        file = folder "/slide" slide ".pbm"
        print "P1 128 64" > file
        for (y = 0; y < 64; y++) {
            row = ""
            for (x = 0; x < 128; x++) {
                distance = sqrt((x - 29 - slide) ^ 2 + (y - 20) ^ 2)
                row = row (distance % 9 < 2 ? 1 : 0)
            }
            print row > file
        }
        close(file)
    }
}
