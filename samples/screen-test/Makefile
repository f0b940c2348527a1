# make           compares the screens with the pictures in expected/
# make refresh   saves the screens as the new pictures

# A checkout in which `make` has been run.
GLCD ?= ../..
GLCD_BUILD ?= $(GLCD)/build

CPPFLAGS += -I$(GLCD)/include
LIBRARIES := $(GLCD_BUILD)/lib/libglcd-sim.a $(GLCD_BUILD)/lib/libglcd.a

.PHONY: test refresh clean
test: battery_test
	./battery_test

refresh: battery_test
	GLCD_SIM_REFRESH=1 ./battery_test

battery_test: battery_test.c battery.c battery.h $(LIBRARIES)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(filter-out %.h,$^) -lpng -o $@

clean:
	rm -f battery_test
